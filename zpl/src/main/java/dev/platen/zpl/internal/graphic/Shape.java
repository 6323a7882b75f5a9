package dev.platen.zpl.internal.graphic;

import dev.platen.page.Paint;
import dev.platen.zpl.internal.field.Canvas;
import dev.platen.zpl.internal.field.Drawing;
import dev.platen.zpl.internal.field.FieldContent;
import dev.platen.zpl.internal.field.FieldData;

/** A figure at a size in dots. In a reversed field it inverts what is under it, whatever its colour. */
record Shape(Figure figure, int width, int height, int border, boolean isWhite) implements FieldContent {
    @Override
    public Drawing layOut(FieldData data, Canvas canvas) {
        return Drawing.upright(width, height, () -> {
            Paint fieldPaint = canvas.device().paint();
            Paint paint = isWhite && fieldPaint.equals(Paint.BLACK) ? Paint.WHITE : fieldPaint;
            figure.marks(canvas.box(0, 0, width, height), border * canvas.dot(), paint)
                    .forEach(canvas::add);
        });
    }
}

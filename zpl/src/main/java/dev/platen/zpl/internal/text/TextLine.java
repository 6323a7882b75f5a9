package dev.platen.zpl.internal.text;

import dev.platen.form.Field;
import dev.platen.page.Rotation;
import dev.platen.zpl.internal.field.Canvas;
import dev.platen.zpl.internal.field.Drawing;
import dev.platen.zpl.internal.field.FieldContent;
import dev.platen.zpl.internal.field.FieldData;
import dev.platen.zpl.internal.font.SizedFont;
import java.util.Optional;

/** A field's text on one line. */
public record TextLine(SizedFont font, Rotation rotation) implements FieldContent {
    @Override
    public Drawing layOut(FieldData data, Canvas canvas) {
        String text = data.text(canvas.reporter());
        return new Drawing(
                rotation,
                font.width(text),
                font.height(),
                font.baseline(),
                () -> font.print(canvas, text, 0, font.baseline()));
    }

    @Override
    public Optional<Field.Kind> dataKind() {
        return Optional.of(Field.Kind.TEXT);
    }
}

package dev.platen.zpl.internal.font;

import dev.platen.device.Device;
import dev.platen.font.Face;
import dev.platen.font.Font;
import dev.platen.font.FontLibrary;
import dev.platen.font.Glyph;
import dev.platen.zpl.internal.field.Canvas;
import dev.platen.zpl.internal.syntax.ZplCode;
import org.jspecify.annotations.Nullable;

/** A font at a size. It measures and prints one line of text; all lengths are in dots. Immutable. */
public final class SizedFont {
    private final Face face;
    private final Size size;
    private final FontLibrary library;

    /**
     * How large a face is printed.
     *
     * @param height of a line of text
     * @param baseline its distance from the top of the line
     * @param pitch the advance of every character in a font of cells, or 0 in a proportional font
     */
    record Size(double emWidth, double emHeight, int height, double baseline, int pitch) {}

    SizedFont(Face face, Size size, FontLibrary library) {
        this.face = face;
        this.size = size;
        this.library = library;
    }

    /** The height of a line. */
    public int height() {
        return size.height();
    }

    /** The distance from the top of a line to its baseline. */
    public double baseline() {
        return size.baseline();
    }

    /** How far a text moves the cursor. */
    public double width(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            width += advance(text.codePointAt(i));
        }
        return width;
    }

    /** How far a character moves the cursor. */
    public double advance(int codePoint) {
        if (Character.isISOControl(codePoint)) {
            return 0;
        }
        Glyph glyph = face.glyph(codePoint);
        return advance(glyph != null ? glyph : fallbackFace(codePoint).glyph(codePoint));
    }

    /** Prints a text with its baseline starting at a point of the field, and leaves the device's cursor at its end. */
    public void print(Canvas canvas, String text, double x, double y) {
        print(canvas, text, x, y, 0, 0);
    }

    /** Prints a text with further space after each character, and more again after each blank. */
    public void print(Canvas canvas, String text, double x, double y, double gap, double wordGap) {
        Device device = canvas.device();
        double dot = canvas.dot();
        device.cursor().moveTo(x * dot, y * dot);
        device.grid().setColumnWidth(size.pitch() * dot);
        Font own = new Font(face, size.emWidth() * dot, size.emHeight() * dot, 0, 0);
        Font font = own;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int codePoint = text.codePointAt(i);
            if (Character.isISOControl(codePoint)) {
                continue;
            }
            Face source = face.glyph(codePoint) != null ? face : fallbackFace(codePoint);
            Glyph glyph = source.glyph(codePoint);
            double advance = (advance(glyph) + gap + (codePoint == ' ' ? wordGap : 0)) * dot;
            if (glyph == null) {
                String fault = FontLibrary.describeMissing(face, codePoint);
                canvas.reporter().report(ZplCode.MISSING_GLYPH, fault + "; a space is left, as on a printer");
                device.cursor().setX(device.cursor().x() + advance);
            } else {
                font = source.equals(font.face()) ? font : new Font(source, own.width(), own.height(), 0, 0);
                device.print(font, glyph, advance);
            }
        }
    }

    private double advance(@Nullable Glyph found) {
        Glyph glyph = found != null ? found : face.glyph(' ');
        double own = glyph == null ? 0 : glyph.advance() * size.emWidth();
        // An East Asian character is too wide for one cell, so it takes as many as it needs.
        return size.pitch() == 0 ? own : size.pitch() * Math.ceil(own / size.pitch() - 0.25);
    }

    private Face fallbackFace(int codePoint) {
        return library.fallback(face, codePoint).face().orElse(face);
    }
}

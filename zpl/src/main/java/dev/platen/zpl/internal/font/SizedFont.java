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
    /** In a text block, the lines of a scalable font are this many times its height apart. */
    private static final double SCALABLE_LEADING = 1.25;

    /** A stand-in glyph may overhang its cells by this share of one before it takes another. */
    private static final double MAX_OVERHANG = 0.25;

    private final Face face;
    private final Size size;
    private final int gap;
    private final FontLibrary library;

    /**
     * How large a face is printed.
     *
     * @param height of the em, and of a line of text
     * @param baseline its distance from the top of the line
     * @param pitch the advance of every character in a font of cells, or 0 in a proportional font
     * @param penWidth for glyphs that are centre lines
     */
    record Size(int width, int height, int baseline, int pitch, double penWidth) {}

    SizedFont(Face face, Size size, int gap, FontLibrary library) {
        this.face = face;
        this.size = size;
        this.gap = gap;
        this.library = library;
    }

    /** This font with further space after each character. */
    public SizedFont withGap(int newGap) {
        return new SizedFont(face, size, newGap, library);
    }

    /** The further space after each character. */
    public int gap() {
        return gap;
    }

    /** The height of a line. */
    public int height() {
        return size.height();
    }

    /** The distance from one baseline to the next in a text block. */
    public double leading() {
        return size.pitch() == 0 ? SCALABLE_LEADING * size.height() : size.height();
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
    public double advance(int character) {
        int codePoint = shown(character);
        return Character.isISOControl(codePoint)
                ? 0
                : advance(faceFor(codePoint).glyph(codePoint));
    }

    /** Prints a text with its baseline starting at a point of the field, and leaves the device's cursor at its end. */
    public void print(Canvas canvas, String text, double x, double y) {
        print(canvas, text, x, y, 0);
    }

    /** Prints a text with further space after each blank. */
    public void print(Canvas canvas, String text, double x, double y, double wordGap) {
        Device device = canvas.device();
        double dot = canvas.dot();
        device.cursor().moveTo(x * dot, y * dot);
        Font font = font(face, dot);
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int codePoint = shown(text.codePointAt(i));
            if (Character.isISOControl(codePoint)) {
                continue;
            }
            Face source = faceFor(codePoint);
            Glyph glyph = source.glyph(codePoint);
            double advance = (advance(glyph) + (codePoint == ' ' ? wordGap : 0)) * dot;
            if (glyph == null) {
                String fault = leavesBlank(codePoint)
                        ? "font H has no small letters"
                        : FontLibrary.describeMissing(face, codePoint);
                canvas.reporter().report(ZplCode.MISSING_GLYPH, fault + "; a space is left");
                device.cursor().setX(device.cursor().x() + advance);
            } else {
                font = source.equals(font.face()) ? font : font(source, dot);
                device.print(font, glyph, advance);
            }
        }
    }

    /** The font in page units, for text that another part lays out. */
    public Font font(double dot) {
        return font(face, dot);
    }

    private int shown(int codePoint) {
        return face instanceof SymbolFace ? SymbolFace.symbolFor(codePoint) : codePoint;
    }

    private Font font(Face source, double dot) {
        return new Font(
                source, size.width() * dot, size.height() * dot, 0, source.equals(face) ? size.penWidth() * dot : 0);
    }

    private double advance(@Nullable Glyph found) {
        Glyph glyph = found != null ? found : face.glyph(' ');
        double own = glyph == null ? 0 : glyph.advance() * size.width();
        // An East Asian character is too wide for one cell, so it takes as many as it needs.
        return gap + (size.pitch() == 0 ? own : size.pitch() * Math.ceil(own / size.pitch() - MAX_OVERHANG));
    }

    private boolean leavesBlank(int codePoint) {
        return face instanceof CellFace cells && cells.leavesBlank(codePoint);
    }

    private Face faceFor(int codePoint) {
        return face.glyph(codePoint) != null || leavesBlank(codePoint)
                ? face
                : library.fallback(face, codePoint).face().orElse(face);
    }
}

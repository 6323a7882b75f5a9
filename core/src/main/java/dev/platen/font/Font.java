package dev.platen.font;

import dev.platen.page.Transform;

/**
 * A face at a size.
 *
 * @param width the em along the baseline, in page units
 * @param height the em across the baseline, in page units
 * @param slant how far a glyph leans forward for each unit of its height
 * @param weight the width of a line drawn along each glyph's outline, in page units: the pen of a stroked glyph (at
 *     least one pixel), or extra boldness for a filled one
 */
public record Font(Face face, double width, double height, double slant, double weight) {
    /** The face as it is drawn, with an em of this many page units. */
    public static Font of(Face face, double size) {
        return new Font(face, size, size, 0, 0);
    }

    /** From a glyph's ems to text space, for a glyph at the start of the baseline. */
    public Transform emToText() {
        return new Transform(width, 0, -slant * height, height, 0, 0);
    }

    /** A glyph's own advance in page units. */
    public double advance(Glyph glyph) {
        return glyph.advance() * width;
    }
}

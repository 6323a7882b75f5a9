package dev.platen.pdf.internal.font;

import dev.platen.font.Face;

/**
 * What is built into a subset's glyphs. Size and slant are not: the text matrix gives those.
 *
 * @param aspect the width of the em over its height, in hundredths; it keeps the pen of a stroked glyph round
 * @param pen the width of the pen in glyph space, or 0 if the glyphs are not stroked
 * @param visible false for text that is only there to be searched
 */
record GlyphStyle(Face face, int aspect, int pen, boolean visible) {
    static final int SQUARE = 100;

    // A record's own methods are linked on first use, which would cost a cold start more than its whole page.
    @Override
    public boolean equals(Object other) {
        return other instanceof GlyphStyle style
                && face.equals(style.face)
                && aspect == style.aspect
                && pen == style.pen
                && visible == style.visible;
    }

    @Override
    public int hashCode() {
        return 31 * (31 * System.identityHashCode(face) + aspect) + pen;
    }
}

package dev.platen.pdf.internal.font;

import dev.platen.font.Glyph;

/**
 * A glyph's place in a subset.
 *
 * @param value from 1 to 255, or {@link #SIZE_HINT}
 * @param width how far it moves the text position, in thousandths of an em
 */
public record EncodedGlyph(Subset subset, int value, Glyph glyph, int width) {
    /** Glyph space has this many units to the em. */
    public static final int EM = 1000;

    /** The code of a glyph that only tells readers the size of its font. */
    static final int SIZE_HINT = 0;

    /** Its glyph name. It says nothing of the character, which is for the ToUnicode map to give. */
    String name() {
        return value == SIZE_HINT ? "m" : value == ' ' ? "space" : "g".concat(Integer.toString(value));
    }
}

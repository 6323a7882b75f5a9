package dev.platen.hp.internal.font;

import dev.platen.font.Face;
import dev.platen.font.Glyph;
import org.jspecify.annotations.Nullable;

/** A font's glyphs as one symbol set reaches them. */
interface GlyphSource {
    Face face();

    /** The glyph of a character code, or null if the code is undefined. */
    @Nullable
    Glyph glyph(int code);

    /** The glyph of a Unicode character, whatever the symbol set. */
    default @Nullable Glyph unicodeGlyph(int codePoint) {
        return face().glyph(codePoint);
    }

    /** The glyph that a character takes in vertical writing, before it is turned. */
    default @Nullable Glyph verticalGlyph(int code) {
        return glyph(code);
    }

    /** How far the square in which a character turns reaches below the baseline, in ems. */
    default double rotationDescender() {
        return 36.0 / 256;
    }
}

package dev.platen.spi.recovery;

import dev.platen.font.Face;
import dev.platen.font.Glyph;

/**
 * A downloaded face in which the job chose the codes. The index of each glyph is its code, and its code point is only
 * what that code claims.
 */
public interface CodedFace extends Face {
    /** The character that the font's own tables give a glyph, or {@link Glyph#UNKNOWN}. */
    int characterInTables(Glyph glyph);
}

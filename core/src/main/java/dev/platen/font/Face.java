package dev.platen.font;

import org.jspecify.annotations.Nullable;

/**
 * A set of glyphs. Lengths are in ems, with the origin on the baseline at the glyph's left and y growing downward.
 *
 * <p>Renderers key their caches by the identity of faces and glyphs, so a face returns the same glyph instance each
 * time, and a provider the same face.
 */
public interface Face {
    /** A name for people. */
    String name();

    /** The name of the design that the glyphs are drawn from, for a PDF's font list. A stand-in gives its own. */
    default String designName() {
        return name();
    }

    /** The glyph of a Unicode character, or null if the face has none. */
    @Nullable
    Glyph glyph(int codePoint);

    /** The height of a capital letter. */
    double capHeight();
}

package dev.platen.font;

import dev.platen.page.Box;
import dev.platen.page.Outline;
import dev.platen.page.Raster;

/** The ink of a glyph, in ems, with the origin on the baseline and y growing downward. */
public sealed interface GlyphShape {
    /** A shape with no ink, such as that of a space. */
    GlyphShape BLANK = new Filled(Outline.EMPTY);

    /** A box round the shape, without the width of any pen. */
    Box bounds();

    /** An outline filled by the non-zero rule. */
    record Filled(Outline outline) implements GlyphShape {
        @Override
        public Box bounds() {
            return outline.bounds();
        }
    }

    /** Centre lines, drawn with a round pen as wide as the font's {@linkplain Font#weight() weight}. */
    record Stroked(Outline outline) implements GlyphShape {
        @Override
        public Box bounds() {
            return outline.bounds();
        }
    }

    /** A bilevel raster that fills a box. */
    record Bitmap(Raster raster, Box bounds) implements GlyphShape {}
}

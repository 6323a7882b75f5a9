package dev.platen.spi.recovery;

import dev.platen.page.Box;
import dev.platen.page.Transform;
import java.util.List;

/**
 * A form of a character that other typefaces have and the resident ones lack. It is made from a resident glyph that
 * looks like it, scaled to stand between two heights.
 *
 * @param top where it starts, in heights of a capital below the baseline
 * @param bottom where it ends, likewise
 * @param keepsWidth false if the glyph is scaled alike both ways
 */
record Variant(char character, char source, double top, double bottom, boolean keepsWidth) {
    private static final double SMALL_LETTER = -0.75;
    private static final double DESCENDER = 0.27;

    static final List<Variant> ALL = List.of(
            // The a of one storey and the plain t of geometric faces.
            new Variant('a', 'ɑ', SMALL_LETTER, 0, true),
            new Variant('t', '†', -1, 0, true),

            // The rounded v and w of italics.
            new Variant('v', 'υ', SMALL_LETTER, 0, true),
            new Variant('w', 'ω', SMALL_LETTER, 0, true),
            // The typewriter's l, with a foot on both sides.
            new Variant('l', 'ı', -1.05, 0, true),
            // Characters that descend in some faces and not in others.
            new Variant('J', 'J', -1, DESCENDER, true),
            new Variant('J', 'ȷ', -1, DESCENDER, true),
            new Variant('Q', 'Q', -1, 0.05, true),
            new Variant('@', '@', -1, 0, false),
            // Commas that are a plain stroke.
            new Variant(',', '´', -0.15, 0.18, true),
            new Variant('’', '´', -1, -0.67, true),
            // The typewriter's small, raised tilde.
            new Variant('~', '˜', -0.9, -0.7, true),
            // The old-style figures that descend.

            new Variant('3', '3', SMALL_LETTER, DESCENDER, true),
            new Variant('4', '4', SMALL_LETTER, DESCENDER, true),
            new Variant('5', '5', SMALL_LETTER, DESCENDER, true),
            new Variant('7', '7', SMALL_LETTER, DESCENDER, true),
            new Variant('9', '9', SMALL_LETTER, DESCENDER, true));

    /** Moves the source glyph, whose ink has this box, into place. */
    Transform fit(Box ink) {
        double scale = (bottom - top) / ink.height();
        return Transform.scaling(keepsWidth ? 1 : scale, scale).moved(0, top - scale * ink.top());
    }
}

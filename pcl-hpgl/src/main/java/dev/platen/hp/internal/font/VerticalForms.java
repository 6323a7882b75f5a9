package dev.platen.hp.internal.font;

import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.page.Transform;

/** The geometry of vertical writing, and the vertical forms of an installed font, which has no VT segment. */
final class VerticalForms {
    /** These follow the line of writing. */
    private static final String ALONG_THE_LINE = "ー～〜－—―…‥＝｜（）｛｝〔〕【】《》〈〉「」『』［］〖〗";
    /** These move from the lower left of their square to its upper right. */
    private static final String STOPS = "、。，．";

    private static final String SMALL_KANA = "ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ";
    private static final double STOP_SHIFT = 0.6;
    private static final double SMALL_KANA_SHIFT = 0.1;

    /** A glyph at least this many ems wide, in a two-byte font, is full-width. */
    private static final double MIN_FULL_WIDTH = 0.9;

    private VerticalForms() {}

    /** An ideograph or the like: as wide as the em, and not a wide letter or dash of a Western script. */
    static boolean isFullWidth(Glyph glyph) {
        int c = glyph.codePoint();
        // East Asian fonts also have Greek, Cyrillic and some signs of Latin-1, each exactly one em wide.
        boolean borrowed = glyph.advance() == 1 && c > '~' && (c >= 'Α' || !Character.isLetter(c));
        return borrowed || (glyph.advance() >= MIN_FULL_WIDTH && c >= 0x1100);
    }

    /** A glyph as it stands in a vertical line. It keeps its character, so the text can still be searched. */
    static Glyph of(Glyph glyph, double descender) {
        int codePoint = glyph.codePoint();
        if (!isFullWidth(glyph)) {
            return glyph;
        }
        if (ALONG_THE_LINE.indexOf(codePoint) >= 0) {
            return transformed(glyph, quarterTurn(glyph, descender).inverse());
        }
        double shift =
                STOPS.indexOf(codePoint) >= 0 ? STOP_SHIFT : SMALL_KANA.indexOf(codePoint) >= 0 ? SMALL_KANA_SHIFT : 0;
        return shift == 0 ? glyph : transformed(glyph, Transform.translation(shift, -shift));
    }

    /** Counter-clockwise about the middle of a glyph's cell, which is one em tall and ends at the descender. */
    static Transform quarterTurn(Glyph glyph, double descender) {
        double x = glyph.advance() / 2;
        double y = descender - 0.5;
        return new Transform(0, -1, 1, 0, x - y, y + x);
    }

    /** A bitmap stays as it is, since the printer does not turn those. */
    static Glyph transformed(Glyph glyph, Transform transform) {
        GlyphShape shape = glyph.shape();
        if (shape instanceof GlyphShape.Filled filled) {
            shape = new GlyphShape.Filled(filled.outline().transformed(transform));
        } else if (shape instanceof GlyphShape.Stroked stroked) {
            shape = new GlyphShape.Stroked(stroked.outline().transformed(transform));
        }
        return new Glyph(glyph.index(), glyph.codePoint(), glyph.advance(), shape);
    }
}

package dev.platen.internal.text;

import dev.platen.font.Font;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import java.text.Normalizer;

/**
 * A printed character other than a space.
 *
 * @param start where it starts along its line, in page units
 * @param advance how far it moved the cursor
 * @param em the width of its font's em
 * @param index its place in the source's glyphs
 */
public record Letter(int codePoint, double start, double advance, double em, Mark.Text source, int index) {
    /** Kerning stays below this many ems, and the tightest word space above. */
    private static final double MIN_SPACE = 0.15;

    /** One space is narrower than this many ems, even in justified or fixed-pitch text. */
    private static final double MAX_SPACE = 0.8;

    private static final int FIRST_LIGATURE = 0xFB00;
    private static final int LAST_LIGATURE = 0xFB06;

    /** A box round the ink of one glyph of a text mark, on the page. */
    public static Box ink(Mark.Text text, int index) {
        Font font = text.font();
        Box shape = text.glyphs().glyph(index).shape().bounds();
        Box inText = font.emToText().moved(text.glyphs().offset(index), 0).bounds(shape);
        return text.placement().bounds(inText.grown(font.weight() / 2));
    }

    /** Adds the character. A ligature is spelled out, so that a search finds its word. */
    public void appendTo(StringBuilder text) {
        if (codePoint >= FIRST_LIGATURE && codePoint <= LAST_LIGATURE) {
            text.append(Normalizer.normalize(Character.toString(codePoint), Normalizer.Form.NFKC));
        } else {
            text.appendCodePoint(codePoint);
        }
    }

    public Box ink() {
        return ink(source, index);
    }

    /** Whether a word ends between the letter before and this one. */
    public boolean isSpacedFrom(Letter before) {
        double least = MIN_SPACE * Math.min(em, before.em);
        return gapFrom(before) > (before.isFollowedBySpace() ? least / 2 : least);
    }

    /** A gap that holds a printed space is no kerning, even if justifying has made it narrow. */
    private boolean isFollowedBySpace() {
        return index + 1 < source.glyphs().size()
                && source.glyphs().glyph(index + 1).codePoint() == ' ';
    }

    /** Whether more than a word space lies between the letter before and this one. */
    public boolean isApartFrom(Letter before) {
        return gapFrom(before) > MAX_SPACE * Math.max(em, before.em);
    }

    double gapFrom(Letter before) {
        return start - before.start - before.advance;
    }

    Letter as(int otherCodePoint) {
        return new Letter(otherCodePoint, start, advance, em, source, index);
    }
}

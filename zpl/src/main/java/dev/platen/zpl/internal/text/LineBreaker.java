package dev.platen.zpl.internal.text;

import dev.platen.font.FontLibrary;
import dev.platen.zpl.internal.font.SizedFont;

/** Breaks a paragraph into lines: at blanks and after hyphens where it can, and else inside a word. */
final class LineBreaker {
    /** Marks a place where a word may be broken with a hyphen. It does not print otherwise. */
    static final char SOFT_HYPHEN = '\u00ad';

    /** Advances are fractions of a dot, so a line that was measured to fill its block may seem a hair too long. */
    private static final double TOLERANCE_DOTS = 0.5;

    private final SizedFont font;
    private final String hyphen;
    private final String text;
    private int position;

    /** Starts on a paragraph. The hyphen, which may be empty, ends a line that is broken inside a word. */
    LineBreaker(String paragraph, SizedFont font, String hyphen) {
        this.text = paragraph;
        this.font = font;
        this.hyphen = hyphen;
    }

    boolean isAtEnd() {
        return position == text.length();
    }

    /** The next line, which has at least one character unless the paragraph is empty. */
    String next(double width) {
        int start = position;
        int fitting = endOfFitting(start, width);
        if (fitting == text.length()) {
            return take(start, fitting);
        }
        int fittingWithHyphen = endOfFitting(start, width - font.width(hyphen));
        for (int end = fitting; end > start; end--) {
            if (text.charAt(end) == ' ' || breaksAfter(text.charAt(end - 1))) {
                return take(start, end).stripTrailing();
            } else if (text.charAt(end - 1) == SOFT_HYPHEN && end <= fittingWithHyphen) {
                return take(start, end) + hyphen;
            }
        }
        return fittingWithHyphen > start
                ? take(start, fittingWithHyphen) + hyphen
                : take(start, text.offsetByCodePoints(start, 1));
    }

    /** East Asian text has no blanks, and may be broken after any character. */
    private static boolean breaksAfter(char character) {
        return character == '-' || FontLibrary.Installed.forCharacter(character).isPresent();
    }

    private int endOfFitting(int start, double width) {
        double used = 0;
        for (int end = start; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
            used += text.charAt(end) == SOFT_HYPHEN ? 0 : font.advance(text.codePointAt(end));
            if (used > width + TOLERANCE_DOTS) {
                return end;
            }
        }
        return text.length();
    }

    /** Takes a line, and drops the blanks at its break. */
    private String take(int start, int end) {
        position = end;
        while (text.startsWith(" ", position)) {
            position++;
        }
        return text.substring(start, end).replace(String.valueOf(SOFT_HYPHEN), "");
    }
}

package dev.platen.spi.text;

import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Prepares text for a printer, which sets one glyph for each character from left to right. Text from a spreadsheet or a
 * program is in reading order instead, so Hebrew would come out backwards.
 */
public final class VisualOrder {
    /** No character before the Hebrew block runs from right to left or needs shaping. */
    private static final char FIRST_COMPLEX = '\u0590';

    /** Pairs of characters that face each other, and change places in text that runs from right to left. */
    private static final String MIRRORED = "()[]{}<>«»‹›≤≥";

    /** The scripts whose letters join, change shape or change places according to their neighbours. */
    private static final Set<UnicodeScript> SHAPED = EnumSet.of(
            UnicodeScript.ARABIC,
            UnicodeScript.SYRIAC,
            UnicodeScript.NKO,
            UnicodeScript.MONGOLIAN,
            UnicodeScript.DEVANAGARI,
            UnicodeScript.BENGALI,
            UnicodeScript.GURMUKHI,
            UnicodeScript.GUJARATI,
            UnicodeScript.ORIYA,
            UnicodeScript.TAMIL,
            UnicodeScript.TELUGU,
            UnicodeScript.KANNADA,
            UnicodeScript.MALAYALAM,
            UnicodeScript.SINHALA,
            UnicodeScript.THAI,
            UnicodeScript.LAO,
            UnicodeScript.TIBETAN,
            UnicodeScript.MYANMAR,
            UnicodeScript.KHMER);

    private VisualOrder() {}

    /**
     * One line of text in the order in which its characters stand from left to right, by the Unicode bidirectional
     * algorithm. The first letter decides the direction of the line. Brackets are mirrored, accents stay after their
     * letters, and the invisible marks that steer the direction are left out. Blanks at either end stay where they are,
     * since they place the text in its field.
     */
    public static String of(String line) {
        if (isSimple(line)) {
            return line;
        }
        String text = line.strip();
        int indent = line.indexOf(text);
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        List<String> letters = new ArrayList<>();
        byte[] levels = new byte[text.length()];
        for (int start = 0, end; start < text.length(); start = end) {
            end = endOfLetter(text, start);
            int level = bidi.getLevelAt(start);
            if (!steersDirection(text.charAt(start))) {
                levels[letters.size()] = (byte) level;
                letters.add(level % 2 == 1 ? mirrored(text.substring(start, end)) : text.substring(start, end));
            }
        }
        String[] visual = letters.toArray(String[]::new);
        if (visual.length > 0) {
            Bidi.reorderVisually(levels, 0, visual, 0, visual.length);
        }
        return line.substring(0, indent) + String.join("", visual) + line.substring(indent + text.length());
    }

    /**
     * The name of the first script in a text that prints wrongly with one glyph for each character, such as
     * {@code Arabic} or {@code Devanagari}. Digits and Arabic presentation forms, which are shaped already, do not count.
     */
    public static Optional<String> scriptThatNeedsShaping(String text) {
        if (isSimple(text)) {
            return Optional.empty();
        }
        return text.codePoints()
                .filter(c -> Character.isLetter(c) && !isPresentationForm(c))
                .mapToObj(UnicodeScript::of)
                .filter(SHAPED::contains)
                .findFirst()
                .map(script ->
                        script.name().charAt(0) + script.name().substring(1).toLowerCase(Locale.ROOT));
    }

    private static boolean isSimple(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_COMPLEX) {
                return false;
            }
        }
        return true;
    }

    /** Where the character that starts at an index ends, with the accents on it. */
    private static int endOfLetter(String text, int start) {
        int end = text.offsetByCodePoints(start, 1);
        while (end < text.length() && Character.getType(text.codePointAt(end)) == Character.NON_SPACING_MARK) {
            end = text.offsetByCodePoints(end, 1);
        }
        return end;
    }

    private static String mirrored(String letter) {
        int index = MIRRORED.indexOf(letter.charAt(0));
        int partner = index % 2 == 0 ? index + 1 : index - 1;
        return index < 0 ? letter : MIRRORED.charAt(partner) + letter.substring(1);
    }

    /** The direction marks, embeddings, overrides and isolates of Unicode. */
    private static boolean steersDirection(char c) {
        boolean mark = c == '\u200E' || c == '\u200F' || c == '\u061C';
        return mark || (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    private static boolean isPresentationForm(int c) {
        Character.UnicodeBlock block = Character.UnicodeBlock.of(c);
        return Character.UnicodeBlock.ARABIC_PRESENTATION_FORMS_A.equals(block)
                || Character.UnicodeBlock.ARABIC_PRESENTATION_FORMS_B.equals(block);
    }
}

package dev.platen.spi.text;

/**
 * Counts the characters above ASCII that stand where no writer would put them, as in {@code Gr”áe} or {@code ÚÄÄ¿}. Of
 * several readings of the same bytes, the one with the fewest is taken to be right.
 */
record Oddities(String text, String alphabet) {
    /** Accented letters that are words by themselves. {@code Ø} is also the sign for a diameter. */
    private static final String ONE_LETTER_WORDS = "àáåèéøóÀÈÉØ";

    private static final String VOWELS = "aeiouyäöüAEIOUYÄÖÜ";

    /** Punctuation that may stand between two letters. */
    private static final String INSIDE_WORDS = "’´–—…\u00a0\u00ad";

    private static final String BEFORE_WORDS = "„‚¿¡";
    private static final String AROUND_WORDS = "“”‘«»•·";
    private static final String AFTER_WORDS = "¹²³ºª®™";
    private static final String SIGNS = "€£¥¢§©°±µ×÷¼½¾‰";

    /** A unit such as {@code µs} or {@code °C} has no more letters than this after its sign. */
    private static final int MAX_UNIT_LETTERS = 2;

    private static final String VERTICAL_RULES = "│║";

    /** The characters that make a horizontal rule together. Of any two neighbours, one is the first of its family. */
    private static final String[] RULE_FAMILIES = {
        "─┌┐└┘├┤┬┴┼╟╢╥╨╫", "═╔╗╚╝╠╣╦╩╬╞╡╤╧╪╒╕╘╛", "█▄▀▌▐", "▄", "▀", "░", "▒", "▓"
    };

    /** Counts them in a text whose languages use the small letters of an alphabet besides those of ASCII. */
    static int count(String text, String alphabet) {
        Oddities oddities = new Oddities(text, alphabet);
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            count += text.charAt(i) < 0x80 || oddities.isUsual(i) ? 0 : 1;
        }
        return count;
    }

    private boolean isUsual(int i) {
        char c = at(i);
        if (alphabet.indexOf(Character.toLowerCase(c)) >= 0) {
            return hasUsualCase(i) && fitsItsWord(i);
        } else if (isRule(c)) {
            return VERTICAL_RULES.indexOf(c) >= 0 || joins(c, at(i - 1)) || joins(c, at(i + 1));
        }
        return isUsualSymbol(i);
    }

    /** A capital does not follow a small letter, nor a small letter stand among capitals. ß has no capital. */
    private boolean hasUsualCase(int i) {
        if (at(i) == 'ß') {
            return VOWELS.indexOf(at(i - 1)) >= 0;
        } else if (Character.isUpperCase(at(i))) {
            return !Character.isLowerCase(at(i - 1));
        }
        boolean afterCapitals = Character.isUpperCase(at(i - 1)) && Character.isUpperCase(at(i - 2));
        return !afterCapitals && !Character.isUpperCase(at(i + 1));
    }

    /** A word in Latin letters has one of ASCII close to each accent. A word in another script has none. */
    private boolean fitsItsWord(int i) {
        boolean nearAscii = reachesAsciiLetter(i, -1) || reachesAsciiLetter(i, 1);
        if (Character.UnicodeScript.of(at(i)) != Character.UnicodeScript.LATIN) {
            return !nearAscii;
        }
        boolean alone = !Character.isLetterOrDigit(at(i - 1)) && !Character.isLetter(at(i + 1));
        return nearAscii || (alone && ONE_LETTER_WORDS.indexOf(at(i)) >= 0);
    }

    private boolean reachesAsciiLetter(int i, int step) {
        char next = at(i + step);
        char afterNext = at(i + 2 * step);
        return Character.isLetter(next) && (next < 0x80 || (afterNext < 0x80 && Character.isLetter(afterNext)));
    }

    private boolean isUsualSymbol(int i) {
        char c = at(i);
        boolean afterLetter = Character.isLetter(at(i - 1));
        boolean beforeLetter = Character.isLetter(at(i + 1));
        if (BEFORE_WORDS.indexOf(c) >= 0) {
            return !afterLetter && Character.isLetterOrDigit(at(i + 1));
        } else if (AFTER_WORDS.indexOf(c) >= 0) {
            return Character.isLetterOrDigit(at(i - 1)) && !beforeLetter;
        } else if (AROUND_WORDS.indexOf(c) >= 0) {
            return !(afterLetter && beforeLetter);
        } else if (SIGNS.indexOf(c) >= 0) {
            return !(afterLetter && beforeLetter) && at(i - 1) != c && !startsWord(i + 1);
        }
        return INSIDE_WORDS.indexOf(c) >= 0;
    }

    private boolean startsWord(int i) {
        int letters = 0;
        while (letters <= MAX_UNIT_LETTERS && Character.isLetter(at(i + letters))) {
            letters++;
        }
        return letters > MAX_UNIT_LETTERS;
    }

    private static boolean joins(char rule, char neighbour) {
        for (String family : RULE_FAMILIES) {
            boolean related = family.indexOf(rule) >= 0 && family.indexOf(neighbour) >= 0;
            if (related && (rule == family.charAt(0) || neighbour == family.charAt(0))) {
                return true;
            }
        }
        return false;
    }

    /** Unicode's blocks of box drawing and of block elements. */
    private static boolean isRule(char c) {
        return c >= '\u2500' && c <= '\u259f';
    }

    private char at(int i) {
        return i >= 0 && i < text.length() ? text.charAt(i) : ' ';
    }
}

package dev.platen.spi.recovery;

/** Counts what stands on each side of a glyph, and says how well a character would fit there. */
final class Neighbours {
    /** The kinds of character that spelling tells apart. */
    enum Kind {
        VOWEL,
        CONSONANT,
        CAPITAL,
        DIGIT,
        /** Punctuation. */
        OTHER,
        /** The start or end of a word. */
        SPACE;

        static Kind of(int codePoint) {
            if (codePoint == ' ') {
                return SPACE;
            } else if (Character.isLowerCase(codePoint)) {
                return codePoint > 'z' || "aeiouy".indexOf(codePoint) >= 0 ? VOWEL : CONSONANT;
            } else if (Character.isUpperCase(codePoint)) {
                return CAPITAL;
            }
            return Character.isDigit(codePoint) ? DIGIT : OTHER;
        }

        boolean isSmall() {
            return this == VOWEL || this == CONSONANT;
        }

        boolean isInWord() {
            return this != OTHER && this != SPACE;
        }
    }

    private static final Kind[] KINDS = Kind.values();

    /** The cost of a character that is out of place everywhere. It settles look-alikes, and overrules no clear shape. */
    private static final double WEIGHT = 0.06;

    /** By the kind on the left, then the kind on the right. */
    private int[] counts = new int[KINDS.length * KINDS.length];

    private int[] onEarlierPages = counts.clone();

    @SuppressWarnings("EnumOrdinal") // The counts are never stored.
    void add(Kind left, Kind right) {
        counts[left.ordinal() * KINDS.length + right.ordinal()]++;
    }

    /** Drops the counts of the page in hand, to count them again. */
    void restartPage() {
        counts = onEarlierPages.clone();
    }

    void endPage() {
        onEarlierPages = counts.clone();
    }

    double cost(int codePoint) {
        double sum = 0;
        // One appearance proves less than many.
        double total = 0.5;
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                sum += counts[i] * oddness(KINDS[i / KINDS.length], codePoint, KINDS[i % KINDS.length]);
                total += counts[i];
            }
        }
        return WEIGHT * sum / total;
    }

    private static double oddness(Kind left, int codePoint, Kind right) {
        Kind kind = Kind.of(codePoint);
        double oddness = oddness(left, kind) + oddness(kind, right);
        if (kind == Kind.OTHER && ".,-:/’'_@&".indexOf(codePoint) < 0 && left.isInWord() && right.isInWord()) {
            return oddness + 1;
        }
        if (left.isInWord()) {
            return oddness;
        }
        // A word may start with In or If, or with la or li, but hardly the other way round. Nor is l or O a word.
        return switch (codePoint) {
            case 'l' -> oddness + (right == Kind.VOWEL ? 0 : 1);
            case 'I' -> oddness + (right == Kind.VOWEL ? 1 : 0);
            case 'O', 'o' -> oddness + (right.isInWord() ? 0 : 0.5);
            default -> oddness;
        };
    }

    /** How odd it is for one kind to follow another, from 0 to 1. */
    private static double oddness(Kind first, Kind second) {
        if (!first.isInWord() || !second.isInWord()) {
            return first.isInWord() != second.isInWord() && (first == Kind.OTHER || second == Kind.OTHER) ? 0.2 : 0;
        } else if ((first == Kind.DIGIT) != (second == Kind.DIGIT)) {
            return first.isSmall() || second.isSmall() ? 1 : 0.45;
        } else if (first.isSmall() && second == Kind.CAPITAL) {
            return 1;
        }
        return first == Kind.CAPITAL && second.isSmall() ? 0.25 : 0;
    }
}

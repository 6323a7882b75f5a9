package dev.platen.internal.text;

import dev.platen.spi.text.Accents;
import java.util.ArrayList;
import java.util.List;

/** Merges characters that a line printer printed on top of each other to make bold, shadows, underlines and accents. */
final class Overstrike {
    private static final String SPACING_ACCENTS = "`´'^ˆ~˜¯˘˙¨\"˚°˝ˇ¸,˛";
    private static final String COMBINING_ACCENTS = "\u0300\u0301\u0301\u0302\u0302\u0303\u0303\u0304\u0306\u0307"
            + "\u0308\u0308\u030A\u030A\u030B\u030C\u0327\u0327\u0328";

    /** A shadow lies within this many ems of its letter. */
    private static final double MAX_SHADOW_OFFSET = 0.12;

    private Overstrike() {}

    /** The letters of a line, which are sorted by their starts, with each place read once where nothing is lost by it. */
    static List<Letter> collapse(List<Letter> letters) {
        List<Letter> kept = new ArrayList<>(letters.size());
        for (Letter letter : letters) {
            int last = kept.size() - 1;
            if (last < 0 || !merge(kept, last, letter)) {
                kept.add(letter);
            }
        }
        return kept;
    }

    private static boolean merge(List<Letter> kept, int last, Letter over) {
        Letter under = kept.get(last);
        if (repeats(over, under) || (last > 0 && repeats(over, kept.get(last - 1)))) {
            return true;
        }
        if (!covers(over, under)) {
            return false;
        }
        if (over.codePoint() == '_') {
            return true;
        }
        int accentOver = accented(under.codePoint(), over.codePoint());
        int accentUnder = accented(over.codePoint(), under.codePoint());
        if (under.codePoint() == '_') {
            kept.set(last, over);
        } else if (accentOver != Accents.APART) {
            kept.set(last, under.as(accentOver));
        } else if (accentUnder != Accents.APART) {
            kept.set(last, over.as(accentUnder));
        } else {
            return false;
        }
        return true;
    }

    private static boolean repeats(Letter over, Letter under) {
        return over.codePoint() == under.codePoint()
                && over.start() - under.start() <= Math.max(MAX_SHADOW_OFFSET * over.em(), over.advance() / 3);
    }

    private static boolean covers(Letter over, Letter under) {
        return -over.gapFrom(under) > Math.min(over.advance(), under.advance()) / 2;
    }

    /** The one character that is this letter with this accent, or {@link Accents#APART}. */
    private static int accented(int letter, int accent) {
        int which = SPACING_ACCENTS.indexOf(accent);
        if (which < 0 || !Character.isLetter(letter)) {
            return Accents.APART;
        }
        return Accents.join(letter, COMBINING_ACCENTS.charAt(which));
    }
}

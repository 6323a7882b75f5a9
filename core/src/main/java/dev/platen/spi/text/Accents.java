package dev.platen.spi.text;

import java.text.Normalizer;

/** Some editors save an accent apart from its letter, where a printer would give it a cell of its own. */
public final class Accents {
    /** In place of a character, for two that do not make one. */
    public static final int APART = -1;

    private static final int FIRST_COMBINING = 0x300;
    private static final int LAST_COMBINING = 0x36F;

    private Accents() {}

    /** The one character for a letter and the combining accent after it, or {@link #APART} if Unicode has none. */
    public static int join(int letter, int accent) {
        if (accent < FIRST_COMBINING || accent > LAST_COMBINING) {
            return APART;
        }
        String joined = Normalizer.normalize(Character.toString(letter) + (char) accent, Normalizer.Form.NFC);
        return joined.length() == 1 ? joined.charAt(0) : APART;
    }
}

package dev.platen.hpgl.internal.syntax;

/** The two letters that name a command, in either case, as a small number. */
public final class Mnemonic {
    private static final int LETTERS = 26;
    private static final int LOWER_CASE = 0x20;

    /** Every mnemonic is below this. */
    public static final int COUNT = LETTERS * LETTERS;

    private Mnemonic() {}

    public static boolean isLetter(int b) {
        return (b | LOWER_CASE) >= 'a' && (b | LOWER_CASE) <= 'z';
    }

    public static int of(int first, int second) {
        return ((first | LOWER_CASE) - 'a') * LETTERS + (second | LOWER_CASE) - 'a';
    }

    public static int of(String letters) {
        return of(letters.charAt(0), letters.charAt(1));
    }

    /** The letters in upper case. */
    public static String spelling(int mnemonic) {
        return new String(new char[] {(char) ('A' + mnemonic / LETTERS), (char) ('A' + mnemonic % LETTERS)});
    }

    /** Whether a command makes ink by itself. Arcs and moves make it only after PD. */
    public static boolean draws(String mnemonic) {
        return "BL CI EA ER EW LB PD PE RA RR UC WG".contains(mnemonic);
    }
}

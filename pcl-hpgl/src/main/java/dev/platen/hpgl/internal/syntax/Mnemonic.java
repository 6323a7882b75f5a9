package dev.platen.hpgl.internal.syntax;

import org.jspecify.annotations.Nullable;

/** The two letters that name a command. A job may write them in either case. */
public final class Mnemonic {
    private static final int LETTERS = 26;

    /** Setting this bit turns an ASCII capital into its small letter. */
    private static final int LOWER_CASE = 0x20;

    /** Each spelling is made once, because a plot may hold millions of commands. Threads that race make equal ones. */
    private static final @Nullable String[] SPELLINGS = new String[LETTERS * LETTERS];

    private Mnemonic() {}

    public static boolean isLetter(int b) {
        return (b | LOWER_CASE) >= 'a' && (b | LOWER_CASE) <= 'z';
    }

    /** The mnemonic of two letters, in upper case. */
    public static String of(int first, int second) {
        int index = ((first | LOWER_CASE) - 'a') * LETTERS + (second | LOWER_CASE) - 'a';
        String spelling = SPELLINGS[index];
        if (spelling == null) {
            spelling = String.valueOf(new char[] {(char) (first & ~LOWER_CASE), (char) (second & ~LOWER_CASE)})
                    .intern();
            SPELLINGS[index] = spelling;
        }
        return spelling;
    }

    /** Whether a command makes ink by itself. Arcs and moves make it only after PD. */
    public static boolean draws(String mnemonic) {
        return "BL CI EA ER EW LB PD PE RA RR UC WG".contains(mnemonic);
    }
}

package dev.platen.pgl.internal.stream;

/** The shapes of the commands of Epson FX, IBM Proprinter and P-Series, which a line matrix printer emulates beneath PGL. */
public final class Escapes {
    public static final int ESCAPE = 0x1B;

    /** In place of a count of parameters. */
    public static final int UNKNOWN = -1;

    private static final String[] BY_PARAMETER_COUNT = {
        "@0124567:<BDEFGHMOPTg\016\017", " !-3ACIJNQRSUW_ajklpqrstwx", "$KLYZ\\", "*"
    };

    private static final String[] P_SERIES_BY_PARAMETER_COUNT = {"@0124567EFGHThjkno", "-3ARSW_w", "X[", "l"};

    /** The letters after ESC that start PCL as well. */
    private static final String SHARED_WITH_PCL = "E*YZ";

    private Escapes() {}

    /** How many bytes follow the letter of an escape, before any list or image; or {@link #UNKNOWN}. */
    public static int parameterCount(int letter) {
        return count(BY_PARAMETER_COUNT, letter);
    }

    /** The same for the letter after the SOH that starts a P-Series command. */
    public static int pSeriesParameterCount(int letter) {
        return count(P_SERIES_BY_PARAMETER_COUNT, letter);
    }

    private static int count(String[] letters, int letter) {
        for (int count = 0; count < letters.length; count++) {
            if (letters[count].indexOf(letter) >= 0) {
                return count;
            }
        }
        return UNKNOWN;
    }

    /** Whether ESC and this letter can only be meant for a line printer. */
    public static boolean isLinePrintersOwn(int letter) {
        return parameterCount(letter) != UNKNOWN && SHARED_WITH_PCL.indexOf(letter) < 0;
    }
}

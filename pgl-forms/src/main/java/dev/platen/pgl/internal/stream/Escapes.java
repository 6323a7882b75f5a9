package dev.platen.pgl.internal.stream;

/** The shapes of the escapes of Epson FX and IBM Proprinter, which a line matrix printer emulates beneath PGL. */
public final class Escapes {
    public static final int ESCAPE = 0x1B;

    /** In place of a count of parameters. */
    public static final int UNKNOWN = -1;

    private static final String[] BY_PARAMETER_COUNT = {
        "@0124567:<BDEFGHMOPTg\016\017", " !-3ACIJNQRSUW_ajklpqrstwx", "$KLYZ\\", "*"
    };

    /** The letters after ESC that start PCL as well. */
    private static final String SHARED_WITH_PCL = "E*YZ";

    private Escapes() {}

    /** How many bytes follow the letter of an escape, before any list or image; or {@link #UNKNOWN}. */
    public static int parameterCount(int letter) {
        for (int count = 0; count < BY_PARAMETER_COUNT.length; count++) {
            if (BY_PARAMETER_COUNT[count].indexOf(letter) >= 0) {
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

package dev.platen.pcl.internal.syntax;

/**
 * Which command an escape sequence names, whatever its value, as a small number. A key is written as the manual writes
 * the command without its ESC: {@code *p#X}, {@code (#U} or {@code E}.
 */
public final class CommandKey {
    /** Every key is below this. */
    public static final int COUNT = 16 << 10;

    static final int NO_GROUP = 0;

    private static final int PARAMETERIZED_SHIFT = 10;
    private static final int GROUP_SHIFT = 5;
    private static final int FIVE_BITS = 31;

    private CommandKey() {}

    public static int of(String notation) {
        if (notation.length() == 1) {
            return notation.charAt(0);
        }
        char group = notation.charAt(1);
        return of(notation.charAt(0), group == '#' ? NO_GROUP : group, notation.charAt(notation.length() - 1));
    }

    static int of(int parameterized, int group, int letter) {
        int groupBits = group == NO_GROUP ? 0 : group - '_';
        return (parameterized - ' ') << PARAMETERIZED_SHIFT | groupBits << GROUP_SHIFT | (letter & FIVE_BITS);
    }

    public static String notation(int key) {
        StringBuilder text = new StringBuilder();
        if (key >> PARAMETERIZED_SHIFT == 0) {
            return text.append((char) key).toString();
        }
        text.append((char) (' ' + (key >> PARAMETERIZED_SHIFT)));
        int groupBits = key >> GROUP_SHIFT & FIVE_BITS;
        if (groupBits != 0) {
            text.append((char) ('_' + groupBits));
        }
        return text.append('#').append((char) ('@' + (key & FIVE_BITS))).toString();
    }
}

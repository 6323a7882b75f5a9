package dev.platen.internal.barcode;

/** Splits data among the numeric, alphanumeric and byte modes of QR Code so as to take the fewest bits. */
public final class QrSegments {
    private static final int NUMERIC = 0;
    private static final int ALPHANUMERIC = 1;
    private static final int BYTE = 2;
    private static final int MODES = 3;
    private static final int INDICATOR_BITS = 4;
    private static final String CHARACTERS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:";

    /** Costs are counted in sixths of a bit, in which the cost of a character is whole in every mode. */
    private static final int BIT = 6;

    private static final int[] CHARACTER_COSTS = {20, 33, 48};
    private static final int IMPOSSIBLE = Integer.MAX_VALUE / 2;

    /** The width of the character count in each mode, for versions from 1, from 10 and from 27 (table 3). */
    private static final int[][] COUNT_BITS = {{10, 9, 8}, {12, 11, 16}, {14, 13, 16}};

    private QrSegments() {}

    /** Whether a version is the first of those that share one bit stream. */
    public static boolean countsWidenAt(int version) {
        return version == 1 || version == 10 || version == 27;
    }

    /** Appends the segments of some data. In a GS1 symbol a percent sign must go as a byte, or it would mean FNC1. */
    public static void append(QrBits bits, String data, int version, boolean gs1) {
        int[] countBits = COUNT_BITS[version < 10 ? 0 : version < 27 ? 1 : 2];
        byte[] modes = cheapestModes(data, countBits, gs1);
        int start = 0;
        for (int end = 1; end <= modes.length; end++) {
            if (end == modes.length || modes[end] != modes[start]) {
                int mode = modes[start];
                bits.append(1 << mode, INDICATOR_BITS);
                bits.append(end - start, countBits[mode]);
                appendCharacters(bits, mode, data, start, end);
                start = end;
            }
        }
    }

    /** Follows the cheapest way to end in each mode, character by character, and then walks the best one back. */
    private static byte[] cheapestModes(String data, int[] countBits, boolean gs1) {
        byte[] previousModes = new byte[MODES * data.length()];
        int[] costs = {IMPOSSIBLE, IMPOSSIBLE, IMPOSSIBLE};
        int best = BYTE;
        int closed = 0;
        for (int i = 0; i < data.length(); i++) {
            char c = data.charAt(i);
            int value = gs1 && c == '%' ? -1 : CHARACTERS.indexOf(c);
            int tightest = value < 0 ? BYTE : value < 10 ? NUMERIC : ALPHANUMERIC;
            for (int mode = 0; mode < MODES; mode++) {
                int opened = closed + BIT * (INDICATOR_BITS + countBits[mode]);
                previousModes[MODES * i + mode] = (byte) (costs[mode] <= opened ? mode : best);
                costs[mode] = mode < tightest ? IMPOSSIBLE : Math.min(costs[mode], opened) + CHARACTER_COSTS[mode];
            }
            for (int mode = 0; mode < MODES; mode++) {
                best = costs[mode] < costs[best] ? mode : best;
            }
            closed = (costs[best] + BIT - 1) / BIT * BIT;
        }
        byte[] modes = new byte[data.length()];
        for (int i = modes.length - 1; i >= 0; i--) {
            modes[i] = (byte) best;
            best = previousModes[MODES * i + best];
        }
        return modes;
    }

    /** Digits go in threes, alphanumerics in pairs and bytes alone. */
    private static void appendCharacters(QrBits bits, int mode, String data, int start, int end) {
        int group = MODES - mode;
        int base = mode == NUMERIC ? 10 : CHARACTERS.length();
        for (int at = start; at < end; at += group) {
            int count = Math.min(group, end - at);
            int value = 0;
            for (int i = at; i < at + count; i++) {
                value = base * value + (mode == BYTE ? data.charAt(i) : CHARACTERS.indexOf(data.charAt(i)));
            }
            bits.append(value, (count * CHARACTER_COSTS[mode] + BIT - 1) / BIT);
        }
    }
}

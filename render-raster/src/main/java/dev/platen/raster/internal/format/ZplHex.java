package dev.platen.raster.internal.format;

import java.util.Arrays;

/** Rows as hexadecimal digits in ZPL II's alternative compression scheme, which every Zebra printer reads. */
final class ZplHex {
    private static final String DIGITS = "0123456789ABCDEF";
    private static final char SAME_AS_ABOVE = ':';
    private static final char WHITE_TO_END = ',';
    private static final char BLACK_TO_END = '!';

    /** The letters G to Y repeat a digit 1 to 19 times, and g to z 20 to 400 times. They add up. */
    private static final int LOWER_CASE_STEP = 20;

    private static final int MAX_REPEAT = 400;

    private final StringBuilder text = new StringBuilder();
    private final byte[] row;

    private ZplHex(int stride) {
        this.row = new byte[stride];
    }

    /** Encodes the rows in the first bytes of an array. */
    static String encode(byte[] rows, int length, int stride) {
        ZplHex hex = new ZplHex(stride);
        for (int start = 0; start < length; start += stride) {
            if (start > 0 && Arrays.equals(hex.row, 0, stride, rows, start, start + stride)) {
                hex.text.append(SAME_AS_ABOVE);
            } else {
                System.arraycopy(rows, start, hex.row, 0, stride);
                hex.appendRow();
            }
        }
        return hex.text.toString();
    }

    private void appendRow() {
        // The rest of a row is filled from a whole byte on, where every reader agrees what that means.
        byte filler = row[row.length - 1] == -1 ? (byte) -1 : 0;
        int bytes = row.length;
        while (bytes > 0 && row[bytes - 1] == filler) {
            bytes--;
        }
        for (int start = 0, end; start < 2 * bytes; start = end) {
            end = start + 1;
            while (end < 2 * bytes && digit(end) == digit(start)) {
                end++;
            }
            appendRun(DIGITS.charAt(digit(start)), end - start);
        }
        if (bytes < row.length) {
            text.append(filler == 0 ? WHITE_TO_END : BLACK_TO_END);
        }
    }

    /** The digit at an index of the row. An even index is the high half of its byte. */
    private int digit(int index) {
        return (index % 2 == 0 ? row[index / 2] >> 4 : row[index / 2]) & 0xF;
    }

    private void appendRun(char digit, int length) {
        for (int left = length, part; left > 0; left -= part) {
            part = Math.min(left, MAX_REPEAT + LOWER_CASE_STEP - 1);
            if (part >= LOWER_CASE_STEP) {
                text.append((char) ('g' + part / LOWER_CASE_STEP - 1));
            }
            if (part > 1 && part % LOWER_CASE_STEP > 0) {
                text.append((char) ('G' + part % LOWER_CASE_STEP - 1));
            }
            text.append(digit);
        }
    }
}

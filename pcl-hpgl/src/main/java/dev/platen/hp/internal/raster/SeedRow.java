package dev.platen.hp.internal.raster;

import java.util.Arrays;

/**
 * The last row of one plane, which the next transfer replaces or amends (PCL 5 Technical Reference, chapter 15). Data
 * past the row's end is dropped, and data that stops short of a count gives what it has.
 */
final class SeedRow {
    private static final int MORE_FOLLOWS = 255;
    private static final int NO_OPERATION = -128;

    final byte[] bytes;
    private final byte paper;
    private boolean droppedInk;
    /** Bytes from here on are zero. */
    private int used;

    private byte[] data = new byte[0];
    private int next;
    private int end;

    /** Starts a row of zeros, in which a byte with the value {@code paper} has no ink. */
    SeedRow(int length, byte paper) {
        this.bytes = new byte[length];
        this.paper = paper;
    }

    /** Whether data past the end of any row so far had ink. */
    boolean droppedInk() {
        return droppedInk;
    }

    boolean hasInk() {
        return hasInk(bytes, 0, used);
    }

    private boolean hasInk(byte[] source, int from, int to) {
        for (int i = from; i < to; i++) {
            if (source[i] != paper) {
                return true;
            }
        }
        return false;
    }

    int used() {
        return used;
    }

    void clear() {
        Arrays.fill(bytes, 0, used, (byte) 0);
        used = 0;
    }

    void copyFrom(SeedRow other) {
        System.arraycopy(other.bytes, 0, bytes, 0, Math.max(used, other.used));
        used = other.used;
    }

    /** Decodes one row in a method that codes rows one by one. */
    void decode(Compression method, byte[] source, int from, int to) {
        data = source;
        next = from;
        end = to;
        switch (method) {
            case DELTA_ROW -> used = Math.max(used, deltaRow());
            case REPLACEMENT_DELTA_ROW -> used = Math.max(used, replacementDeltaRow());
            case RUN_LENGTH -> replaced(runLength());
            case TIFF -> replaced(packBits());
            case UNSUPPORTED -> replaced(0);
            default -> replaced(copy(0, to - from));
        }
    }

    private void replaced(int length) {
        if (length < used) {
            Arrays.fill(bytes, length, used, (byte) 0);
        }
        used = length;
    }

    private int runLength() {
        int at = 0;
        while (next < end) {
            at = repeat(at, unsigned() + 1);
        }
        return at;
    }

    private int packBits() {
        int at = 0;
        while (next < end) {
            int control = data[next++];
            if (control >= 0) {
                at = copy(at, control + 1);
            } else if (control != NO_OPERATION) {
                at = repeat(at, 1 - control);
            }
        }
        return at;
    }

    /** Each control byte has the count of new bytes, less one, in its top three bits, and their offset in the rest. */
    private int deltaRow() {
        int at = 0;
        while (next < end) {
            int control = unsigned();
            at = copy(at + extended(control & 31, 31), (control >> 5) + 1);
        }
        return at;
    }

    /**
     * With its top bit clear, a control byte has four bits of offset and three that count the bytes to copy, less one.
     * With it set, it has two bits of offset and five that count the repeats of one byte, less two.
     */
    private int replacementDeltaRow() {
        int at = 0;
        while (next < end) {
            int control = unsigned();
            at = control < 0x80
                    ? copy(at + extended(control >> 3, 15), extended(control & 7, 7) + 1)
                    : repeat(at + extended(control >> 5 & 3, 3), extended(control & 31, 31) + 2);
        }
        return at;
    }

    /** A field at its highest value goes on in the following bytes, until one is below 255. */
    private int extended(int field, int max) {
        int total = field;
        for (boolean more = field == max; more && next < end; ) {
            int addend = unsigned();
            total = Math.min(total + addend, Integer.MAX_VALUE / 2);
            more = addend == MORE_FOLLOWS;
        }
        return total;
    }

    private int copy(int at, int count) {
        int arrived = Math.min(count, end - next);
        int start = Math.min(at, bytes.length);
        int fitting = Math.min(arrived, bytes.length - start);
        System.arraycopy(data, next, bytes, start, fitting);
        droppedInk |= hasInk(data, next + fitting, next + arrived);
        next += arrived;
        return start + fitting;
    }

    private int repeat(int at, int count) {
        int start = Math.min(at, bytes.length);
        if (next == end) {
            return start;
        }
        int stop = Math.min(start + count, bytes.length);
        droppedInk |= start + count > stop && data[next] != paper;
        Arrays.fill(bytes, start, stop, data[next++]);
        return stop;
    }

    private int unsigned() {
        return data[next++] & 0xFF;
    }
}

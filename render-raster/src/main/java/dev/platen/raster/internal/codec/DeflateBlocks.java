package dev.platen.raster.internal.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Writes literals and matches as a zlib stream (RFC 1950) of blocks with their own Huffman codes (RFC 1951). */
final class DeflateBlocks {
    static final int MIN_MATCH = 3;
    static final int MAX_MATCH = 258;
    static final int MAX_DISTANCE = 32_768;

    /** The bytes 0x78 and 0x5E, the first in the low bits: Deflate with a 32 KB window, at a fast level. */
    private static final int ZLIB_HEADER = 0x5E78;

    private static final int DYNAMIC_BLOCK = 2;
    private static final int END_OF_BLOCK = 256;
    private static final int FIRST_LENGTH = 257;
    private static final int MANY_ZEROS = 18;
    private static final int FEW_ZEROS = 17;
    private static final int[] LENGTH_ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};

    /** The most zeros that {@link #FEW_ZEROS} stands for. {@link #MANY_ZEROS} starts at one more. */
    private static final int MAX_FEW_ZEROS = 10;

    private static final int MIN_ZEROS = 3;
    private static final int MAX_ZEROS = 138;

    /** The longest code of a literal or a distance, in bits. */
    private static final int MAX_CODE_BITS = 15;

    /** The longest code of one of their lengths. */
    private static final int MAX_LENGTH_CODE_BITS = 7;

    private static final int TOKENS_PER_BLOCK = 16_384;
    private static final int CHUNK = 32_768;

    private final OutputStream out;
    private final int[] literalCounts = new int[286];
    private final int[] distanceCounts = new int[30];

    /** A literal is its byte; a match has its length in the upper half and its distance, less one, in the lower. */
    private final int[] tokens = new int[TOKENS_PER_BLOCK];

    private final byte[] buffer = new byte[CHUNK];
    private int tokenCount;
    private int used;
    private long pending = ZLIB_HEADER;
    private int pendingBits = 16;

    DeflateBlocks(OutputStream out) {
        this.out = out;
    }

    void literal(int value) throws IOException {
        literalCounts[value]++;
        add(value);
    }

    void match(int length, int distance) throws IOException {
        literalCounts[lengthSymbol(length)]++;
        distanceCounts[distanceSymbol(distance - 1)]++;
        add(length << 16 | (distance - 1));
    }

    /** Writes the last block, pads it to a whole byte, and adds the checksum with its high byte first. */
    void finish(int adler) throws IOException {
        writeBlock(true);
        put(0, -pendingBits & 7);
        put(Integer.toUnsignedLong(Integer.reverseBytes(adler)), Integer.SIZE);
        for (; pendingBits > 0; pendingBits -= 8, pending >>>= 8) {
            buffer[used++] = (byte) pending;
        }
        out.write(buffer, 0, used);
    }

    private void add(int token) throws IOException {
        tokens[tokenCount++] = token;
        if (tokenCount == TOKENS_PER_BLOCK) {
            writeBlock(false);
        }
    }

    private void writeBlock(boolean last) throws IOException {
        literalCounts[END_OF_BLOCK] = 1;
        HuffmanCode literals = new HuffmanCode(literalCounts, MAX_CODE_BITS);
        HuffmanCode distances = new HuffmanCode(distanceCounts, MAX_CODE_BITS);
        put(DYNAMIC_BLOCK << 1 | (last ? 1 : 0), 3);
        writeCodes(literals, distances);
        for (int i = 0; i < tokenCount; i++) {
            int length = tokens[i] >>> 16;
            if (length == 0) {
                put(literals, tokens[i], 0, 0);
            } else {
                int back = tokens[i] & 0xFFFF;
                put(literals, lengthSymbol(length), length - MIN_MATCH, lengthExtraBits(length));
                put(distances, distanceSymbol(back), back, distanceExtraBits(back));
            }
        }
        put(literals, END_OF_BLOCK, 0, 0);
        Arrays.fill(literalCounts, 0);
        Arrays.fill(distanceCounts, 0);
        tokenCount = 0;
    }

    /** Writes the lengths of both codes, which are Huffman coded themselves. Section 3.2.7 gives each field's bits. */
    private void writeCodes(HuffmanCode literals, HuffmanCode distances) throws IOException {
        int literalCount = literals.usedSymbols(FIRST_LENGTH);
        int distanceCount = distances.usedSymbols(1);
        byte[] lengths = Arrays.copyOf(literals.lengths, literalCount + distanceCount);
        System.arraycopy(distances.lengths, 0, lengths, literalCount, distanceCount);
        int[] counts = new int[LENGTH_ORDER.length];
        for (int i = 0, run; i < lengths.length; i += run) {
            run = zeroRun(lengths, i);
            counts[run == 1 ? lengths[i] : run > MAX_FEW_ZEROS ? MANY_ZEROS : FEW_ZEROS]++;
        }
        HuffmanCode code = new HuffmanCode(counts, MAX_LENGTH_CODE_BITS);
        put(literalCount - FIRST_LENGTH, 5);
        put(distanceCount - 1, 5);
        put(LENGTH_ORDER.length - 4, 4);
        for (int symbol : LENGTH_ORDER) {
            put(code.lengths[symbol], 3);
        }
        for (int i = 0, run; i < lengths.length; i += run) {
            run = zeroRun(lengths, i);
            if (run == 1) {
                put(code, lengths[i], 0, 0);
            } else if (run > MAX_FEW_ZEROS) {
                put(code, MANY_ZEROS, run - MAX_FEW_ZEROS - 1, 7);
            } else {
                put(code, FEW_ZEROS, run - MIN_ZEROS, 3);
            }
        }
    }

    /** How many zeros from here one symbol can stand for, or 1 if they are too few. */
    private static int zeroRun(byte[] lengths, int start) {
        int run = 0;
        while (run < MAX_ZEROS && start + run < lengths.length && lengths[start + run] == 0) {
            run++;
        }
        return run < MIN_ZEROS ? 1 : run;
    }

    // The tables of 3.2.5 are logarithmic, with four lengths and two distances to each power of two.

    private static int lengthExtraBits(int length) {
        return length == MAX_MATCH ? 0 : 29 - Integer.numberOfLeadingZeros((length - MIN_MATCH) | 4);
    }

    private static int lengthSymbol(int length) {
        int extra = lengthExtraBits(length);
        return FIRST_LENGTH + (length == MAX_MATCH ? 28 : 4 * extra + ((length - MIN_MATCH) >> extra));
    }

    private static int distanceExtraBits(int back) {
        return 30 - Integer.numberOfLeadingZeros(back | 2);
    }

    private static int distanceSymbol(int back) {
        int extra = distanceExtraBits(back);
        return 2 * extra + (back >> extra);
    }

    /** A symbol, and after it the low bits of a value. */
    private void put(HuffmanCode code, int symbol, int value, int extraBits) throws IOException {
        int length = code.lengths[symbol];
        put(code.codes[symbol] | (value & ((1 << extraBits) - 1)) << length, length + extraBits);
    }

    private void put(long value, int bits) throws IOException {
        pending |= value << pendingBits;
        pendingBits += bits;
        if (pendingBits >= Integer.SIZE) {
            spill();
        }
    }

    private void spill() throws IOException {
        buffer[used] = (byte) pending;
        buffer[used + 1] = (byte) (pending >> 8);
        buffer[used + 2] = (byte) (pending >> 16);
        buffer[used + 3] = (byte) (pending >> 24);
        used += Integer.BYTES;
        pending >>>= Integer.SIZE;
        pendingBits -= Integer.SIZE;
        if (used == CHUNK) {
            out.write(buffer, 0, used);
            used = 0;
        }
    }
}

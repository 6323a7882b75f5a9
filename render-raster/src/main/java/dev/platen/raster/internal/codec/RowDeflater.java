package dev.platen.raster.internal.codec;

import static dev.platen.raster.internal.codec.DeflateBlocks.FARTHEST_MATCH;
import static dev.platen.raster.internal.codec.DeflateBlocks.LONGEST_MATCH;
import static dev.platen.raster.internal.codec.DeflateBlocks.SHORTEST_MATCH;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.Adler32;

/**
 * A zlib compressor for rows of pixels. A page is mostly paper, and zlib, which hashes every byte of it, takes many
 * times as long as drawing the page does. This one tries only three places for a match: the byte before, the row above,
 * and where the same four bytes last began a token. Its output is also the same with every Java.
 */
public final class RowDeflater {
    private static final int HASH_BITS = 13;
    private static final int HASHED_BYTES = 4;

    private final int rowLength;
    private final DeflateBlocks blocks;
    private final Adler32 checksum = new Adler32();
    private final byte[] window;
    private final ByteBuffer view;
    private final int[] lastSeen = new int[1 << HASH_BITS];

    /** The window holds data up to here, all of it encoded but for the repeats. */
    private int end;

    private int summed;

    /** The bytes of repeated rows that no match has been written for yet. */
    private int repeated;

    public RowDeflater(int rowLength, OutputStream out) {
        this.rowLength = rowLength;
        this.blocks = new DeflateBlocks(out);
        this.window = new byte[3 * FARTHEST_MATCH + 2 * rowLength + Long.BYTES];
        this.view = ByteBuffer.wrap(window).order(ByteOrder.LITTLE_ENDIAN);
    }

    public void write(byte[] row) throws IOException {
        writeRepeats();
        makeRoom();
        System.arraycopy(row, 0, window, end, rowLength);
        end += rowLength;
        compress(end - rowLength);
    }

    /** Adds the last row again. */
    public void repeat() throws IOException {
        makeRoom();
        System.arraycopy(window, end - rowLength, window, end, rowLength);
        end += rowLength;
        if (rowLength < SHORTEST_MATCH || rowLength > FARTHEST_MATCH) {
            compress(end - rowLength);
            return;
        }
        for (repeated += rowLength; repeated >= LONGEST_MATCH + SHORTEST_MATCH; repeated -= LONGEST_MATCH) {
            blocks.match(LONGEST_MATCH, rowLength);
        }
    }

    public void finish() throws IOException {
        writeRepeats();
        checksum.update(window, summed, end - summed);
        blocks.finish((int) checksum.getValue());
    }

    private void writeRepeats() throws IOException {
        if (repeated > 0) {
            writeMatch(repeated, rowLength);
            repeated = 0;
        }
    }

    /** Writes a match of any length from the shortest up. */
    private void writeMatch(int length, int distance) throws IOException {
        int left = length;
        while (left > LONGEST_MATCH) {
            int part = Math.min(LONGEST_MATCH, left - SHORTEST_MATCH);
            blocks.match(part, distance);
            left -= part;
        }
        blocks.match(left, distance);
    }

    private void makeRoom() {
        if (end + rowLength + Long.BYTES <= window.length) {
            return;
        }
        checksum.update(window, summed, end - summed);
        int dropped = end - Math.max(FARTHEST_MATCH, rowLength);
        end -= dropped;
        summed = end;
        System.arraycopy(window, dropped, window, 0, end);
        for (int i = 0; i < lastSeen.length; i++) {
            lastSeen[i] = Math.max(0, lastSeen[i] - dropped);
        }
    }

    private void compress(int start) throws IOException {
        int above = start >= rowLength && rowLength <= FARTHEST_MATCH ? rowLength : 1;
        int at = start;
        if (at == 0) {
            blocks.literal(window[at++] & 0xFF);
        }
        while (at < end) {
            long ahead = view.getLong(at);
            int slot = ((int) ahead * 0x9E3779B1) >>> (Integer.SIZE - HASH_BITS);
            int seen = at - lastSeen[slot];
            lastSeen[slot] = at;

            int distance = 1;
            int length = matchLength(at, 1, ahead);
            // A run is the cheapest match to write, so a long one is not given up for a slightly longer match.
            if (length < LONGEST_MATCH) {
                int fromAbove = matchLength(at, above, ahead);
                if (fromAbove > length) {
                    length = fromAbove;
                    distance = above;
                }
                int fromSeen = seen <= FARTHEST_MATCH ? matchLength(at, seen, ahead) : 0;
                if (fromSeen >= HASHED_BYTES && fromSeen > length + 1) {
                    length = fromSeen;
                    distance = seen;
                }
            }
            if (length >= (distance == 1 ? SHORTEST_MATCH : HASHED_BYTES)) {
                writeMatch(length, distance);
                at += length;
            } else {
                blocks.literal(window[at++] & 0xFF);
            }
        }
    }

    /** How far the data from {@code at}, whose first eight bytes are given, equals that a distance before it. */
    private int matchLength(int at, int distance, long ahead) {
        long difference = ahead ^ view.getLong(at - distance);
        if (difference != 0) {
            return Math.min(end - at, Long.numberOfTrailingZeros(difference) >> 3);
        }
        int mismatch = Arrays.mismatch(window, at, end, window, at - distance, end - distance);
        return mismatch < 0 ? end - at : mismatch;
    }
}

package dev.platen.raster.internal.codec;

import static dev.platen.raster.internal.codec.DeflateBlocks.MAX_DISTANCE;
import static dev.platen.raster.internal.codec.DeflateBlocks.MAX_MATCH;
import static dev.platen.raster.internal.codec.DeflateBlocks.MIN_MATCH;

import dev.platen.page.Raster;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.Adler32;

/**
 * A zlib compressor for rows of pixels. A page is mostly paper, and zlib, which hashes every byte of it, takes many
 * times as long as drawing the page does. This one looks for a match only at the byte before, in the row above,
 * and where the same four bytes lately began a token. Its output is also the same with every Java.
 */
public final class RowDeflater {
    private static final int HASH_BITS = 13;
    private static final int HASHED_BYTES = 4;

    /** 2^32 over the golden ratio. Multiplying by it spreads similar bytes over the slots. */
    private static final int HASH_MULTIPLIER = 0x9E3779B1;

    /** Four bytes are 32 packed pixels but hardly more than one in colour, so tones need a longer search. */
    private static final int TRIES_FOR_TONES = 8;

    private final int rowLength;
    private final DeflateBlocks blocks;
    private final Adler32 checksum = new Adler32();
    private final byte[] window;
    private final ByteBuffer view;
    private final int[] lastSeen = new int[1 << HASH_BITS];

    /** A ring: for a position that began a token, the distance to the one before with the same hash. */
    private final char[] seenBefore;

    private final int tries;

    /** The window holds data up to here, all of it encoded but for the repeats. */
    private int end;

    private int summed;

    /** The bytes that have left the window. Only the low bits matter. */
    private int dropped;

    /** The bytes of repeated rows that no match has been written for yet. */
    private int repeated;

    public RowDeflater(int rowLength, Raster.Format format, OutputStream out) {
        this.tries = format == Raster.Format.BILEVEL ? 1 : TRIES_FOR_TONES;
        this.seenBefore = new char[tries == 1 ? 1 : MAX_DISTANCE];
        this.rowLength = rowLength;
        this.blocks = new DeflateBlocks(out);
        this.window = new byte[3 * MAX_DISTANCE + 2 * rowLength + Long.BYTES];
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
        if (rowLength < MIN_MATCH || rowLength > MAX_DISTANCE) {
            compress(end - rowLength);
            return;
        }
        for (repeated += rowLength; repeated >= MAX_MATCH + MIN_MATCH; repeated -= MAX_MATCH) {
            blocks.match(MAX_MATCH, rowLength);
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
        while (left > MAX_MATCH) {
            int part = Math.min(MAX_MATCH, left - MIN_MATCH);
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
        int shift = end - Math.max(MAX_DISTANCE, rowLength);
        end -= shift;
        dropped += shift;
        summed = end;
        System.arraycopy(window, shift, window, 0, end);
    }

    private void compress(int start) throws IOException {
        int above = start >= rowLength && rowLength <= MAX_DISTANCE ? rowLength : 1;
        int at = start;
        if (at == 0) {
            blocks.literal(window[at++] & 0xFF);
        }
        while (at < end) {
            long ahead = view.getLong(at);
            int seen = remember(at, (int) ahead);
            int run = matchLength(at, 1, ahead, end);
            at += run >= MAX_MATCH ? writeToken(at, run, 1) : writeBestToken(at, ahead, run, above, seen);
        }
    }

    /** Notes that a token starts here, and returns how far back the last one with the same hash did. */
    private int remember(int at, int firstBytes) {
        int slot = (firstBytes * HASH_MULTIPLIER) >>> (Integer.SIZE - HASH_BITS);
        // Positions count from the start of the picture. Should they wrap round, any distance is still safe to try.
        int seen = Math.max(1, at + dropped - lastSeen[slot]);
        lastSeen[slot] = at + dropped;
        seenBefore[(at + dropped) & (seenBefore.length - 1)] = (char) Math.min(seen, Character.MAX_VALUE);
        return seen;
    }

    /** A far match stops at one token's length, so that a run, which costs a few bits a token, can take over. */
    private int writeBestToken(int at, long ahead, int run, int above, int seen) throws IOException {
        int limit = Math.min(end, at + MAX_MATCH);
        int fromAbove = matchLength(at, above, ahead, limit);
        int length = Math.max(run, fromAbove);
        int distance = fromAbove > run ? above : 1;
        int back = seen;
        for (int left = tries; left > 0 && back <= Math.min(at, MAX_DISTANCE); left--) {
            int found = matchLength(at, back, ahead, limit);
            if (found >= HASHED_BYTES && found > length + 1) {
                length = found;
                distance = back;
            }
            back += seenBefore[(at - back + dropped) & (seenBefore.length - 1)];
        }
        return writeToken(at, length, distance);
    }

    /** Writes a match if it is worth its bits, and a literal otherwise. Returns the bytes that are covered. */
    private int writeToken(int at, int length, int distance) throws IOException {
        if (length < (distance == 1 ? MIN_MATCH : HASHED_BYTES)) {
            blocks.literal(window[at] & 0xFF);
            return 1;
        }
        writeMatch(length, distance);
        return length;
    }

    /** How far the data from {@code at}, whose first eight bytes are given, equals that a distance before it. */
    private int matchLength(int at, int distance, long ahead, int limit) {
        long difference = ahead ^ view.getLong(at - distance);
        if (difference != 0) {
            return Math.min(limit - at, Long.numberOfTrailingZeros(difference) >> 3);
        }
        int mismatch = Arrays.mismatch(window, at, limit, window, at - distance, limit - distance);
        return mismatch < 0 ? limit - at : mismatch;
    }
}

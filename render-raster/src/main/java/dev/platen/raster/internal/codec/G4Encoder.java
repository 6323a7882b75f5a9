package dev.platen.raster.internal.codec;

import dev.platen.raster.internal.surface.ColorChanges;
import dev.platen.raster.internal.surface.MonoSurface;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** CCITT Group 4 (ITU-T T.6). Rows are compared as lists of their changing elements, which are found a word at a time. */
public final class G4Encoder {
    private static final int PASS = G4Codes.entry(0b0001, 4);
    private static final int HORIZONTAL = G4Codes.entry(0b001, 3);
    private static final int END_OF_LINE = G4Codes.entry(1, 12);

    /** The codes for a1 from three left of b1 to three right of it. The eighth only spares a bounds check. */
    private static final int[] VERTICAL = {
        G4Codes.entry(0b0000010, 7),
        G4Codes.entry(0b000010, 6),
        G4Codes.entry(0b010, 3),
        G4Codes.entry(0b1, 1),
        G4Codes.entry(0b011, 3),
        G4Codes.entry(0b000011, 6),
        G4Codes.entry(0b0000011, 7),
        0
    };

    private static final int CHUNK_WORDS = 2048;

    /** The most one-bit codes that are written as one entry, which has room for 26 bits of code. */
    private static final int MAX_ONES = 24;

    private final int width;
    private final OutputStream out;
    private final int[] words;
    private ColorChanges reference;
    private ColorChanges coding;
    private int used;
    private long pending;
    private int pendingBits;

    public G4Encoder(int width, OutputStream out) {
        this.width = width;
        this.out = out;
        // No row takes 16 bits a pixel.
        this.words = new int[CHUNK_WORDS + width / 2 + 8];
        this.reference = new ColorChanges(width);
        this.coding = new ColorChanges(width);
    }

    /** Adds the rows of a band. */
    public void encode(MonoSurface band) throws IOException {
        for (int y = band.band().top(); y < band.band().bottom(); y++) {
            if (band.repeatsRowAbove(y)) {
                repeatRow();
            } else {
                coding.find(band.words(), band.offset(y), band.firstWord(y), band.endWord(y));
                encodeRow();
                ColorChanges free = reference;
                reference = coding;
                coding = free;
            }
            if (used >= CHUNK_WORDS) {
                flush(0);
            }
        }
    }

    /** Ends the image, and pads it to a whole byte. */
    public void finish() throws IOException {
        put(END_OF_LINE);
        put(END_OF_LINE);
        words[used] = (int) (pending << (Integer.SIZE - pendingBits));
        flush((pendingBits + 7) / 8);
    }

    /** Every change, and the end of the row, lies right under the one above: a single 1 for each. */
    private void repeatRow() {
        int changes = reference.end() - reference.start();
        boolean endsBlack = reference.positions()[reference.end() - 1] == width && changes > 0;
        for (int left = endsBlack ? changes : changes + 1; left > 0; left -= MAX_ONES) {
            int bits = Math.min(left, MAX_ONES);
            put(G4Codes.entry((1 << bits) - 1, bits));
        }
    }

    /** The flow of T.6, figure 7, with a and b as the indexes of a1 and b1, which always have like parity. */
    private void encodeRow() {
        int[] row = coding.positions();
        int[] above = reference.positions();
        int a0 = 0;
        int a = coding.start();
        int b = reference.start();

        while (true) {
            int steps = followEdges(row, a, above, b);
            a += steps;
            b += steps;
            a0 = steps > 0 ? row[a - 1] : a0;

            int a1 = row[a];
            int offset = a1 - above[b];
            if (above[b + 1] < a1) {
                put(PASS);
                a0 = above[b + 1];
                b += 2;
                continue;
            }
            if (Math.abs(offset) <= 3) {
                put(VERTICAL[offset + 3]);
                a0 = a1;
                a++;
                b += above[b - 1] > a0 ? -1 : 1;
            } else {
                put(HORIZONTAL);
                putRun(a1 - a0, a & 1);
                a0 = row[a + 1];
                putRun(a0 - a1, ~a & 1);
                a += 2;
            }
            if (a0 >= width) {
                return;
            }
            while (above[b] <= a0) {
                b += 2;
            }
        }
    }

    /**
     * Codes changes for as long as each is in vertical mode and leaves the next one above as the next b1. Most of a page
     * is like that, so this loop has a single branch and keeps its bits in registers. The four conditions for going on
     * are written as numbers that must not be negative, and joined with a bitwise or so that one sign tells them all.
     *
     * @return how many it coded
     */
    private int followEdges(int[] row, int a, int[] above, int b) {
        long bits = pending;
        int count = pendingBits;
        int full = used;
        int before = above[b - 1];
        int b1 = above[b];
        int steps = 0;
        while (true) {
            int a1 = row[a + steps];
            int b2 = above[b + steps + 1];
            int index = a1 - b1 + 3;
            if ((index | (6 - index) | (b2 - a1 - 1) | (a1 - before)) < 0) {
                break;
            }
            int entry = VERTICAL[index & 7];
            bits = bits << G4Codes.length(entry) | G4Codes.code(entry);
            count += G4Codes.length(entry);
            words[full] = (int) (bits >>> (count & 31));
            full += count >> 5;
            count &= 31;
            before = b1;
            b1 = b2;
            steps++;
        }
        pending = bits;
        pendingBits = count;
        used = full;
        return steps;
    }

    private void putRun(int length, int color) {
        int left = length;
        for (; left >= G4Codes.RUNS; left -= G4Codes.MAX_MAKE_UP) {
            put(G4Codes.MAX_MAKE_UP_CODE);
        }
        put(G4Codes.run(left, color));
    }

    /**
     * Stores a word every time, and moves on only when it is full: a branch here would often be mispredicted. The count
     * of bits, shifted by 5, is the number of full words, and its low five bits are what is left over.
     */
    private void put(int entry) {
        pending = pending << G4Codes.length(entry) | G4Codes.code(entry);
        int count = pendingBits + G4Codes.length(entry);
        words[used] = (int) (pending >>> (count & 31));
        used += count >> 5;
        pendingBits = count & 31;
    }

    private void flush(int bytesOfLastWord) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate((used + 1) * Integer.BYTES);
        bytes.asIntBuffer().put(words, 0, used + 1);
        out.write(bytes.array(), 0, used * Integer.BYTES + bytesOfLastWord);
        used = 0;
    }
}

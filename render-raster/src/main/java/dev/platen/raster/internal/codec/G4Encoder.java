package dev.platen.raster.internal.codec;

import dev.platen.raster.internal.surface.Bits;
import dev.platen.raster.internal.surface.MonoSurface;
import java.io.IOException;
import java.io.OutputStream;

/** CCITT Group 4 (ITU-T T.6). Rows are compared as lists of their changing elements, which are found a word at a time. */
public final class G4Encoder {
    private static final int PASS = 0b1_0001;
    private static final int HORIZONTAL = 0b1_001;
    private static final int END_OF_LINE = 0b1_0000_0000_0001;

    /** The codes for a1 from three left of b1 to three right of it, each behind a 1 that marks its length. */
    private static final int[] VERTICAL = {0b1_0000010, 0b1_000010, 0b1_010, 0b1_1, 0b1_011, 0b1_000011, 0b1_0000011};

    /** A list of changes ends in the row's width, this many times, so that looking ahead needs no test. */
    private static final int SENTINELS = 4;

    private static final int CHUNK = 8192;

    private final int width;
    private final OutputStream out;
    private final byte[] buffer;
    private int[] reference;
    private int[] coding;
    private int referenceCount;
    private int used;
    private long pending;
    private int pendingBits;

    public G4Encoder(int width, OutputStream out) {
        this.width = width;
        this.out = out;
        this.buffer = new byte[CHUNK];
        this.reference = new int[width + 1 + SENTINELS];
        this.coding = new int[reference.length];
        terminate(reference, 0);
    }

    /** Adds the rows of a band. */
    public void encode(MonoSurface band) throws IOException {
        for (int y = band.band().top(); y < band.band().bottom(); y++) {
            if (band.repeatsRowAbove(y)) {
                repeatRow();
            } else {
                int count = Bits.changes(band.words(), band.offset(y), band.firstWord(y), band.endWord(y), coding);
                // Ink that reaches the right edge ends in no change of its own.
                referenceCount = count > 0 && coding[count - 1] == width ? count - 1 : count;
                terminate(coding, referenceCount);
                encodeRow(coding, reference);
                int[] free = reference;
                reference = coding;
                coding = free;
            }
        }
    }

    /** Ends the image, and pads it to a whole byte. */
    public void finish() throws IOException {
        put(END_OF_LINE);
        put(END_OF_LINE);
        put(0, -pendingBits & 7);
        out.write(buffer, 0, used);
        for (; pendingBits > 0; pendingBits -= 8) {
            out.write((int) (pending >>> (pendingBits - 8)));
        }
    }

    private void terminate(int[] changes, int count) {
        for (int i = 0; i < SENTINELS; i++) {
            changes[count + i] = width;
        }
    }

    /** Every change, and the end of the row, lies right under the one above: a single 1 for each. */
    private void repeatRow() throws IOException {
        for (int left = referenceCount + 1; left > 0; left -= 24) {
            int bits = Math.min(left, 24);
            put((1 << bits) - 1, bits);
        }
    }

    /** The flow of T.6, figure 7. Changes at even indexes are to black, so a1 and b1 have indexes of like parity. */
    private void encodeRow(int[] row, int[] above) throws IOException {
        int a0 = 0;
        int a = 0;
        int b = 0;
        while (true) {
            int a1 = row[a];
            int offset = a1 - above[b];
            if (above[b + 1] < a1) {
                put(PASS);
                a0 = above[b + 1];
                b += 2;
                continue;
            }
            if (offset >= -3 && offset <= 3) {
                put(VERTICAL[offset + 3]);
                a0 = a1;
                a++;
                b += b > 0 && above[b - 1] > a0 ? -1 : 1;
            } else {
                boolean white = (a & 1) == 0;
                put(HORIZONTAL);
                putRun(a1 - a0, white ? G4Codes.WHITE : G4Codes.BLACK);
                a0 = row[a + 1];
                putRun(a0 - a1, white ? G4Codes.BLACK : G4Codes.WHITE);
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

    private void putRun(int length, short[] codes) throws IOException {
        int left = length;
        while (left >= 64) {
            int part = Math.min(left & ~63, G4Codes.LONGEST_MAKE_UP);
            put(codes[63 + part / 64]);
            left -= part;
        }
        put(codes[left]);
    }

    private void put(int markedCode) throws IOException {
        int bits = 31 - Integer.numberOfLeadingZeros(markedCode);
        put(markedCode ^ 1 << bits, bits);
    }

    private void put(int code, int bits) throws IOException {
        pending = pending << bits | code;
        pendingBits += bits;
        if (pendingBits >= Integer.SIZE) {
            spill();
        }
    }

    private void spill() throws IOException {
        pendingBits -= Integer.SIZE;
        int word = (int) (pending >>> pendingBits);
        buffer[used] = (byte) (word >> 24);
        buffer[used + 1] = (byte) (word >> 16);
        buffer[used + 2] = (byte) (word >> 8);
        buffer[used + 3] = (byte) word;
        used += Integer.BYTES;
        if (used == CHUNK) {
            out.write(buffer, 0, used);
            used = 0;
        }
    }
}

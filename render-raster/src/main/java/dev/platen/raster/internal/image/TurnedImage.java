package dev.platen.raster.internal.image;

import dev.platen.page.Raster;
import dev.platen.page.Transform;
import dev.platen.raster.internal.surface.Bits;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;

/** A raster read in the page's axes, after any quarter turns and mirrors, without a turned copy being made. */
final class TurnedImage {
    private final Raster raster;
    private final boolean transposed;
    private final boolean mirroredX;
    private final boolean mirroredY;

    TurnedImage(Raster raster, Transform toPixels) {
        this.raster = raster;
        this.transposed =
                Math.abs(toPixels.b()) + Math.abs(toPixels.c()) > Math.abs(toPixels.a()) + Math.abs(toPixels.d());
        this.mirroredX = (transposed ? toPixels.c() : toPixels.a()) < 0;
        this.mirroredY = (transposed ? toPixels.b() : toPixels.d()) < 0;
    }

    int width() {
        return transposed ? raster.height() : raster.width();
    }

    int height() {
        return transposed ? raster.width() : raster.height();
    }

    int rgb(int x, int y) {
        int u = mirroredX ? width() - 1 - x : x;
        int v = mirroredY ? height() - 1 - y : y;
        return transposed ? raster.rgb(v, u) : raster.rgb(u, v);
    }

    /** Reads the rows of a bilevel raster as words. */
    final class BitRows {
        private final int length = Bits.words(width());
        private final long[] row = new long[length + 1];
        private final long[] spare = new long[mirroredX ? length + 1 : 0];
        private final ByteBuffer bytes = transposed ? raster.samples() : ByteBuffer.allocate(length * Long.BYTES);
        private final LongBuffer words = bytes.asLongBuffer();

        /** Of a transposed raster: 64 of its columns, as one square of 64 words after another. */
        private final long[] strip = new long[transposed ? length * Long.SIZE : 0];

        private int stripNumber = -1;

        /** A row, white past its width, in an array that the next call reuses. */
        long[] row(int y) {
            int v = mirroredY ? height() - 1 - y : y;
            if (transposed) {
                readColumn(v);
            } else {
                raster.copyRow(v, bytes.array(), 0);
                words.get(0, row, 0, length);
            }
            row[length - 1] &= Bits.until(width());
            if (mirroredX) {
                mirror();
            }
            return row;
        }

        /** Reverses the words and their bits, and then shifts out the padding that has come to the front. */
        private void mirror() {
            for (int i = 0; i < length; i++) {
                spare[i] = Long.reverse(row[length - 1 - i]);
            }
            int padding = length * Long.SIZE - width();
            for (int i = 0; i < length; i++) {
                row[i] = Bits.fetch(spare, i, padding);
            }
        }

        private void readColumn(int column) {
            if (column / Long.SIZE != stripNumber) {
                stripNumber = column / Long.SIZE;
                for (int y = 0; y < strip.length; y++) {
                    strip[y] = y < raster.height() ? wordAt(y * raster.stride() + stripNumber * Long.BYTES) : 0;
                }
                for (int square = 0; square < strip.length; square += Long.SIZE) {
                    transpose(strip, square);
                }
            }
            for (int i = 0; i < length; i++) {
                row[i] = strip[i * Long.SIZE + column % Long.SIZE];
            }
        }

        /** Reads eight bytes. Any that lie past the end of the row end up in columns that are never read. */
        private long wordAt(int index) {
            if (index + Long.BYTES <= bytes.limit()) {
                return bytes.getLong(index);
            }
            long word = 0;
            for (int i = 0; index + i < bytes.limit(); i++) {
                word |= (bytes.get(index + i) & 0xFFL) << (56 - 8 * i);
            }
            return word;
        }
    }

    /** Transposes 64 by 64 bits, by exchanging the off-diagonal quarters of ever smaller squares. */
    private static void transpose(long[] words, int start) {
        long mask = 0xFFFF_FFFFL;
        for (int side = 32; side > 0; side >>= 1, mask ^= mask << side) {
            for (int i = 0; i < Long.SIZE; i = (i + side + 1) & ~side) {
                long difference = (words[start + i] ^ words[start + i + side] >>> side) & mask;
                words[start + i] ^= difference;
                words[start + i + side] ^= difference << side;
            }
        }
    }
}

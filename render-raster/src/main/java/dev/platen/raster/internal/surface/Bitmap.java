package dev.platen.raster.internal.surface;

/** An immutable block of bilevel pixels, packed as {@link Bits} describes. */
public final class Bitmap {
    final int width;
    final int height;
    final int stride;
    final long[] words;

    Bitmap(int width, int height, long[] words) {
        this.width = width;
        this.height = height;
        this.stride = Bits.words(width);
        this.words = words;
    }

    public long bytes() {
        return (long) Long.BYTES * words.length;
    }

    boolean isInk(int x, int y) {
        return (words[y * stride + (x >> 6)] & Bits.at(x)) != 0;
    }
}

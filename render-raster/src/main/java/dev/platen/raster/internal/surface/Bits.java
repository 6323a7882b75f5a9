package dev.platen.raster.internal.surface;

/**
 * Rows of pixels packed into 64-bit words, with the leftmost pixel in the high bit. Pixel {@code x} is in word {@code x
 * >> 6}. Java takes the distance of a shift modulo 64, so a shift by {@code x} is a shift by its place in that word.
 */
public final class Bits {
    private Bits() {}

    /** The words that hold this many pixels. */
    public static int words(int pixels) {
        return (pixels + 63) >> 6;
    }

    /** In the word that holds pixel {@code x}: that pixel alone. */
    public static long at(int x) {
        return Long.MIN_VALUE >>> x;
    }

    /** In the word that holds pixel {@code left}: that pixel and those after it. */
    public static long from(int left) {
        return -1L >>> left;
    }

    /** In the word that holds pixel {@code right - 1}: that pixel and those before it. */
    public static long until(int right) {
        return -1L << -right;
    }

    /** The 64 pixels from {@code x} on. The row must have one more word after the one that holds {@code x}. */
    public static long fetch(long[] words, int row, int x) {
        int index = row + (x >> 6);
        // The second word is shifted by 64 - x in two steps, as in overflow.
        return words[index] << x | words[index + 1] >>> 1 >>> ~x;
    }

    /**
     * The pixels that pass into the next word when a word is moved right by {@code x}. The shift takes two steps, by 1
     * and by {@code 63 - x}, because a single shift by 64 would do nothing.
     */
    static long overflow(long word, int x) {
        return word << 1 << ~x;
    }

    /** Sets the pixels from {@code left} up to {@code right}, which must be greater. */
    public static void set(long[] words, int row, int left, int right) {
        int first = row + (left >> 6);
        int last = row + ((right - 1) >> 6);
        if (first == last) {
            words[first] |= from(left) & until(right);
            return;
        }
        words[first] |= from(left);
        for (int i = first + 1; i < last; i++) {
            words[i] = -1L;
        }
        words[last] |= until(right);
    }
}

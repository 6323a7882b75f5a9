package dev.platen.raster.internal.surface;

import java.util.Arrays;

/**
 * The pixels of a row that differ from their left neighbour, in order, so that each pair is a run of ink. A change to
 * black has an even index. Before the first comes 0 and after the last the row's width, several times, so that
 * looking round needs no test.
 */
public final class ColorChanges {
    /** Changes are stored this many at a time. Storing a few too many costs less than testing after each one. */
    private static final int UNROLLED_CHANGES = 6;

    private static final int SENTINELS = 4;

    private final int[] positions;
    private final int end;
    private int start;

    /** Starts as a white row. */
    public ColorChanges(int width) {
        end = UNROLLED_CHANGES + ((width + 2) & ~1);
        start = end;
        positions = new int[end + SENTINELS];
        Arrays.fill(positions, end, positions.length, width);
    }

    /** The changes, from {@link #start()} up to {@link #end()}. */
    public int[] positions() {
        return positions;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /**
     * Reads a row packed as {@link Bits} describes. The lowest bit of a word is the cheapest to find and to clear, so the
     * list is filled from its end.
     *
     * @param firstWord the first word of the row that may hold ink
     * @param endWord the word after the last that may
     */
    public void find(long[] words, int row, int firstWord, int endWord) {
        int[] list = positions;
        int slot = end;
        if (firstWord < endWord && (words[row + endWord - 1] & 1) != 0) {
            list[--slot] = endWord << 6;
        }
        for (int i = endWord - 1; i >= firstWord; i--) {
            long word = words[row + i];
            long edges = word ^ (word >>> 1 | (i > firstWord ? words[row + i - 1] << 63 : 0));
            int lastPixel = (i << 6) + 63;
            int next = slot - Long.bitCount(edges);
            for (; edges != 0; slot -= UNROLLED_CHANGES) {
                for (int k = 1; k <= UNROLLED_CHANGES; k++) {
                    list[slot - k] = lastPixel - Long.numberOfTrailingZeros(edges);
                    edges &= edges - 1;
                }
            }
            slot = next;
        }
        start = slot;
        list[start - 1] = 0;
    }
}

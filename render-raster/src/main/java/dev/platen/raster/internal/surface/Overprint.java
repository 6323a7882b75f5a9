package dev.platen.raster.internal.surface;

import java.util.Arrays;

/**
 * What some marks do to a black-and-white page, ready to be done again. Every paint works pixel by pixel, so the marks'
 * effect on a white page and on a black one tells their effect on any page. Only the words that they change are kept.
 */
public final class Overprint {
    private final int top;
    private final long[] groups;
    private int[] indexes = new int[256];

    /** For each index, the word over white and then the word over black. */
    private long[] results = new long[512];

    private int count;

    /** Takes the same marks drawn on two like bands, of which the second was black before. */
    public Overprint(MonoSurface overWhite, MonoSurface overBlack) {
        Window band = overWhite.band();
        top = band.top();
        groups = new long[band.height()];
        for (int y = top; y < band.bottom(); y++) {
            for (int column = overWhite.firstWord(y); column < overWhite.endWord(y); column++) {
                int index = overWhite.offset(y) + column;
                long white = overWhite.words()[index];
                long black = overBlack.words()[index];
                if (white != 0 || black != -1L) {
                    add(index, white, black);
                    groups[y - top] |= overWhite.groups(column << 6, (column << 6) + 1);
                }
            }
        }
    }

    private void add(int index, long overWhite, long overBlack) {
        if (count == indexes.length) {
            indexes = Arrays.copyOf(indexes, 2 * count);
            results = Arrays.copyOf(results, 4 * count);
        }
        indexes[count] = index;
        results[2 * count] = overWhite;
        results[2 * count + 1] = overBlack;
        count++;
    }

    public long bytes() {
        return (long) Long.BYTES * (groups.length + results.length) + (long) Integer.BYTES * indexes.length;
    }

    /** Repeats the marks on a surface of the same width that holds all their rows, whatever its clip. */
    public void printOn(MonoSurface target) {
        long[] words = target.words();
        int start = target.offset(top);
        for (int i = 0; i < count; i++) {
            int index = start + indexes[i];
            words[index] = (~words[index] & results[2 * i]) | (words[index] & results[2 * i + 1]);
        }
        for (int row = 0; row < groups.length; row++) {
            target.touch(top + row, groups[row]);
        }
    }
}

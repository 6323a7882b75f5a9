package dev.platen.raster.internal.surface;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The effect of a group of marks on a black-and-white page, recorded so that it can be repeated without drawing them.
 * Every paint works pixel by pixel, so the results on a white page and on a black page give the result on any page.
 * Only the words that change are kept.
 */
public final class RenderedGroup {
    private static final int BYTES_PER_WORD = Integer.BYTES + 2 * Long.BYTES;

    private final int[] indexes;
    private final long[] onWhite;
    private final long[] onBlack;
    private final long[] groupsOfRow;

    private RenderedGroup(BitSet changed, MonoSurface overWhite, MonoSurface overBlack) {
        indexes = new int[changed.cardinality()];
        onWhite = new long[indexes.length];
        onBlack = new long[indexes.length];
        groupsOfRow = new long[overWhite.band().height()];
        int stride = overWhite.offset(1);
        for (int i = 0, index = -1; i < indexes.length; i++) {
            index = changed.nextSetBit(index + 1);
            indexes[i] = index;
            onWhite[i] = overWhite.words()[index];
            onBlack[i] = overBlack.words()[index];
            int left = (index % stride) * Long.SIZE;
            groupsOfRow[index / stride] |= overWhite.groups(left, left + 1);
        }
    }

    /**
     * Takes the same marks drawn on two whole pages, of which the second was black before.
     *
     * @return null if it would take more than so many bytes
     */
    public static @Nullable RenderedGroup of(MonoSurface overWhite, MonoSurface overBlack, long maxBytes) {
        BitSet changed = new BitSet();
        for (int y = 0; y < overWhite.band().bottom(); y++) {
            int row = overWhite.offset(y);
            for (int index = row + overWhite.firstWord(y); index < row + overWhite.endWord(y); index++) {
                if (overWhite.words()[index] != 0 || overBlack.words()[index] != -1L) {
                    changed.set(index);
                }
            }
        }
        return (long) changed.cardinality() * BYTES_PER_WORD > maxBytes
                ? null
                : new RenderedGroup(changed, overWhite, overBlack);
    }

    public long bytes() {
        return (long) BYTES_PER_WORD * indexes.length + (long) Long.BYTES * groupsOfRow.length;
    }

    /** Repeats the marks on a whole page of the same size, whatever its clip. */
    public void printOn(MonoSurface page) {
        long[] words = page.words();
        for (int i = 0; i < indexes.length; i++) {
            long under = words[indexes[i]];
            words[indexes[i]] = (~under & onWhite[i]) | (under & onBlack[i]);
        }
        for (int y = 0; y < groupsOfRow.length; y++) {
            page.touch(y, groupsOfRow[y]);
        }
    }
}

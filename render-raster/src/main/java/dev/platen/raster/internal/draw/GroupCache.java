package dev.platen.raster.internal.draw;

import dev.platen.page.Mark;
import dev.platen.page.Transform;
import dev.platen.raster.internal.surface.Overprint;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The groups that keep coming back, already drawn. */
final class GroupCache {
    private static final long MOST_BYTES = 4 << 20;

    /** Keeping a group costs drawing it twice, which one that comes only a few times would not repay. */
    private static final int USES_BEFORE_KEEPING = 3;

    private final Map<Mark.Group, Entry> entries = new WeakHashMap<>();
    private long bytes;

    private static final class Entry {
        final PageLayout layout;
        int uses;

        @Nullable
        Overprint drawn;

        Entry(PageLayout layout) {
            this.layout = layout;
        }
    }

    /** Counts a use of the group, and returns it drawn if it has been kept. */
    @Nullable
    Overprint find(Mark.Group group, PageLayout layout) {
        Entry entry = entry(group, layout);
        entry.uses++;
        return entry.drawn;
    }

    boolean isWorthKeeping(Mark.Group group, PageLayout layout) {
        return entry(group, layout).uses > USES_BEFORE_KEEPING;
    }

    void keep(Mark.Group group, PageLayout layout, Overprint drawn) {
        if (bytes + drawn.bytes() > MOST_BYTES) {
            entries.clear();
            bytes = 0;
        }
        bytes += drawn.bytes();
        entry(group, layout).drawn = drawn;
    }

    private Entry entry(Mark.Group group, PageLayout layout) {
        Entry entry = entries.get(group);
        if (entry == null || !isSame(entry.layout, layout)) {
            entry = new Entry(layout);
            entries.put(group, entry);
        }
        return entry;
    }

    private static boolean isSame(PageLayout one, PageLayout other) {
        Transform turn = one.toPixels();
        return one.width() == other.width()
                && one.height() == other.height()
                && Transforms.haveSameAxes(turn, other.toPixels());
    }
}

package dev.platen.raster.internal.draw;

import dev.platen.page.Mark;
import dev.platen.raster.internal.surface.Effort;
import dev.platen.raster.internal.surface.MonoSurface;
import dev.platen.raster.internal.surface.Overprint;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The groups that keep coming back, already drawn for black-and-white pages of one band. */
final class GroupCache {
    private static final long MOST_BYTES = 4 << 20;

    /** Keeping a group costs drawing it twice, which one that comes only a few times would not repay. */
    private static final int KEPT_AT_USE = 4;

    private final MarkPainter painter;
    private final Map<Mark.Group, Entry> entries = new WeakHashMap<>();
    private long bytes;

    private static final class Entry {
        final PageLayout layout;
        long uses;

        @Nullable
        Overprint drawn;

        Entry(PageLayout layout) {
            this.layout = layout;
        }

        boolean suits(PageLayout other) {
            return layout.width() == other.width()
                    && layout.height() == other.height()
                    && Transforms.haveSameAxes(layout.toPixels(), other.toPixels());
        }
    }

    GroupCache(MarkPainter painter) {
        this.painter = painter;
    }

    /** Counts a use of the group, and returns it drawn, unless it is still new or is too large to keep. */
    @Nullable
    Overprint use(Mark.Group group, PageLayout layout, Effort effort) {
        Entry entry = entries.get(group);
        if (entry == null || !entry.suits(layout)) {
            entry = new Entry(layout);
            entries.put(group, entry);
        }
        if (++entry.uses == KEPT_AT_USE) {
            keep(group, entry, effort);
        }
        return entry.drawn;
    }

    private void keep(Mark.Group group, Entry entry, Effort effort) {
        Overprint drawn = Overprint.of(
                draw(group, entry.layout, false, effort), draw(group, entry.layout, true, effort), MOST_BYTES);
        if (drawn == null) {
            return;
        }
        if (bytes + drawn.bytes() > MOST_BYTES) {
            entries.clear();
            entries.put(group, entry);
            bytes = 0;
        }
        bytes += drawn.bytes();
        entry.drawn = drawn;
    }

    private MonoSurface draw(Mark.Group group, PageLayout layout, boolean overBlack, Effort effort) {
        MonoSurface page = new MonoSurface(effort);
        page.reset(layout.width(), 0, layout.height());
        if (overBlack) {
            page.fill(page.band());
        }
        painter.paint(group.marks(), layout, page);
        return page;
    }
}

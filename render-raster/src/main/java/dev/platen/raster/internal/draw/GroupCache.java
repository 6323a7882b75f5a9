package dev.platen.raster.internal.draw;

import dev.platen.page.Mark;
import dev.platen.raster.internal.surface.DrawingBudget;
import dev.platen.raster.internal.surface.MonoSurface;
import dev.platen.raster.internal.surface.RenderedGroup;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps rendered copies of the groups that recur, such as the fixed part of a form. It serves black-and-white pages
 * that fit in one band.
 */
final class GroupCache {
    private static final long MAX_BYTES = 4 << 20;

    /** Caching a group means drawing it twice, which does not pay for a group that is used only a few times. */
    private static final int MIN_USES_TO_CACHE = 4;

    private final MarkPainter painter;
    private final Map<Mark.Group, Entry> entries = new WeakHashMap<>();
    private long bytes;

    private static final class Entry {
        final PageLayout layout;
        long uses;

        @Nullable
        RenderedGroup drawn;

        Entry(PageLayout layout) {
            this.layout = layout;
        }

        boolean suits(PageLayout other) {
            return layout.width() == other.width()
                    && layout.height() == other.height()
                    && layout.toPixels().hasSameAxes(other.toPixels());
        }
    }

    GroupCache(MarkPainter painter) {
        this.painter = painter;
    }

    /** Counts a use of the group, and returns it drawn, unless it is still new or is too large to keep. */
    @Nullable
    RenderedGroup use(Mark.Group group, PageLayout layout, DrawingBudget budget) {
        Entry entry = entries.get(group);
        if (entry == null || !entry.suits(layout)) {
            entry = new Entry(layout);
            entries.put(group, entry);
        }
        if (++entry.uses == MIN_USES_TO_CACHE) {
            keep(group, entry, budget);
        }
        return entry.drawn;
    }

    private void keep(Mark.Group group, Entry entry, DrawingBudget budget) {
        RenderedGroup drawn = RenderedGroup.of(
                draw(group, entry.layout, false, budget), draw(group, entry.layout, true, budget), MAX_BYTES);
        if (drawn == null) {
            return;
        }
        if (bytes + drawn.bytes() > MAX_BYTES) {
            entries.clear();
            entries.put(group, entry);
            bytes = 0;
        }
        bytes += drawn.bytes();
        entry.drawn = drawn;
    }

    private MonoSurface draw(Mark.Group group, PageLayout layout, boolean overBlack, DrawingBudget budget) {
        MonoSurface page = new MonoSurface(budget);
        page.reset(layout.width(), 0, layout.height());
        if (overBlack) {
            page.fill(page.band());
        }
        painter.paint(group.marks(), layout, page);
        return page;
    }
}

package dev.platen.raster.internal.draw;

import dev.platen.page.Page;
import dev.platen.page.Raster;
import dev.platen.raster.internal.surface.DrawingBudget;
import dev.platen.raster.internal.surface.MonoSurface;
import dev.platen.raster.internal.surface.Surface;
import dev.platen.raster.internal.surface.ToneSurface;
import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Draws pages from top to bottom, a band at a time. One thread uses a renderer at a time. Closing it hands its buffers
 * and caches on to the next page, of any job, until the garbage collector needs the memory.
 */
public final class PageRenderer implements AutoCloseable {
    private static final Deque<SoftReference<PageRenderer>> IDLE = new ArrayDeque<>();

    private final DrawingBudget budget = new DrawingBudget();
    private final MonoSurface mono = new MonoSurface(budget);
    private final ToneSurface tones = new ToneSurface(budget);
    private final MarkPainter painter = new MarkPainter(budget);
    private boolean drawing;

    private PageRenderer() {}

    public static PageRenderer borrow() {
        synchronized (IDLE) {
            while (!IDLE.isEmpty()) {
                PageRenderer idle = IDLE.pop().get();
                if (idle != null) {
                    return idle;
                }
            }
        }
        return new PageRenderer();
    }

    /** Draws a whole page into an array, laid out as a {@link Raster}'s. */
    public static void drawInto(byte[] samples, Page page, PageLayout layout) {
        try (PageRenderer renderer = borrow()) {
            for (int top = 0; top < layout.height(); top += layout.bandHeight()) {
                Surface band = renderer.band(page, layout, top);
                for (int y = top; y < band.band().bottom(); y++) {
                    band.copyRow(y, samples, y * layout.stride());
                }
            }
        }
    }

    /** Draws the band that starts at a row. The surface is good until the next call. */
    public Surface band(Page page, PageLayout layout, int top) {
        drawing = true;
        if (top == 0) {
            budget.startPage(layout.limits(), (long) layout.width() * layout.height());
        }
        Surface surface = mono;
        if (layout.format() != Raster.Format.BILEVEL) {
            tones.setFormat(layout.format());
            surface = tones;
        }
        surface.reset(layout.width(), top, Math.min(layout.height(), top + layout.bandHeight()));
        painter.paint(page.marks(), layout, surface);
        drawing = false;
        return surface;
    }

    @Override
    public void close() {
        // A renderer that failed in mid-band may hold anything.
        if (!drawing) {
            synchronized (IDLE) {
                IDLE.push(new SoftReference<>(this));
            }
        }
    }
}

package dev.platen.raster.internal.surface;

import dev.platen.page.Raster;

/**
 * A band of whole rows of a page, addressed in the page's pixels. Whatever is drawn takes the current ink and is cut
 * to the current clip. A surface remembers what it touched, so that clearing and encoding can skip the rest.
 */
public abstract sealed class Surface permits MonoSurface, ToneSurface {
    private static final int STEPS_PER_ROW = 8;

    final Effort effort;
    Ink ink = Ink.BLACK;
    Window band = new Window(0, 0, 0, 0);
    Window clip = band;

    Surface(Effort effort) {
        this.effort = effort;
    }

    public abstract Raster.Format format();

    /** What drawing here counts against. */
    public final Effort effort() {
        return effort;
    }

    /** Makes this a white band of rows, with black ink and no clip. Its memory is reused where that is enough. */
    public final void reset(int width, int top, int bottom) {
        effort.spend(2L * (bottom - top));
        erase();
        band = new Window(0, top, width, bottom);
        clip = band;
        ink = Ink.BLACK;
        allocate();
    }

    abstract void erase();

    abstract void allocate();

    public final Window band() {
        return band;
    }

    public final Window clip() {
        return clip;
    }

    public final void setClip(Window window) {
        clip = window.intersection(band);
    }

    public final void setInk(Ink newInk) {
        ink = newInk;
    }

    /** Paints the pixels of one row from {@code left} up to {@code right}. */
    public final void span(int y, int left, int right) {
        int from = Math.max(left, clip.left());
        int to = Math.min(right, clip.right());
        effort.spend(STEPS_PER_ROW);
        if (from < to && y >= clip.top() && y < clip.bottom()) {
            fillRow(y, from, to);
        }
    }

    public final void fill(Window box) {
        Window area = box.intersection(clip);
        if (!area.isEmpty()) {
            effort.spend((long) STEPS_PER_ROW * area.height());
            fillArea(area);
        }
    }

    /** Paints one row of a bilevel source, packed as {@link Bits} describes, with its first pixel at {@code x}. */
    public final void bits(int y, int x, long[] source, int offset, int width) {
        int from = Math.max(x, clip.left());
        int to = Math.min(x + width, clip.right());
        if (from < to && y >= clip.top() && y < clip.bottom()) {
            effort.spend(STEPS_PER_ROW + ((to - from) >> 5));
            bitRow(y, from, to, x, source, offset);
        }
    }

    /** Paints a bilevel source with its top left corner at a pixel. */
    public void stamp(Bitmap source, int x, int y) {
        int end = Math.min(y + source.height, clip.bottom());
        for (int row = Math.max(y, clip.top()); row < end; row++) {
            bits(row, x, source.words, (row - y) * source.stride, source.width);
        }
    }

    /** Paints a row of a source in colour, all of which must lie inside the clip. */
    public abstract void colors(int y, int left, int[] source);

    /** Whether nothing was drawn on a row. */
    public abstract boolean isUntouched(int y);

    /** Copies a row out as a {@link Raster} of this surface's format holds it. */
    public abstract void copyRow(int y, byte[] target, int offset);

    abstract void fillRow(int y, int left, int right);

    void fillArea(Window area) {
        for (int y = area.top(); y < area.bottom(); y++) {
            fillRow(y, area.left(), area.right());
        }
    }

    abstract void bitRow(int y, int left, int right, int x, long[] source, int offset);
}

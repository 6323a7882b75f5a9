package dev.platen.raster.internal.surface;

import dev.platen.page.Raster;

/**
 * A band of whole rows of a page, addressed in the page's pixels. Whatever is drawn takes the current paint and is cut
 * to the current clip. A surface remembers what it touched, so that clearing and encoding can skip the rest.
 */
public abstract sealed class Surface permits MonoSurface, ToneSurface {
    private static final int STEPS_PER_ROW = 8;

    final DrawingBudget budget;
    PixelPaint paint = PixelPaint.BLACK;
    PixelBox band = new PixelBox(0, 0, 0, 0);
    PixelBox clip = band;

    Surface(DrawingBudget budget) {
        this.budget = budget;
    }

    public abstract Raster.Format format();

    /** What drawing here counts against. */
    public final DrawingBudget budget() {
        return budget;
    }

    /** Makes this a white band of rows, with black paint and no clip. Its memory is reused where that is enough. */
    public final void reset(int width, int top, int bottom) {
        budget.spend(DrawingBudget.STEPS_PER_UPDATE * (bottom - top));
        erase();
        band = new PixelBox(0, top, width, bottom);
        clip = band;
        paint = PixelPaint.BLACK;
        allocate();
    }

    abstract void erase();

    abstract void allocate();

    public final PixelBox band() {
        return band;
    }

    public final PixelBox clip() {
        return clip;
    }

    public final void setClip(PixelBox window) {
        clip = window.intersection(band);
    }

    public final void setPaint(PixelPaint newPaint) {
        paint = newPaint;
    }

    /** Paints the pixels of one row from {@code left} up to {@code right}. */
    public final void span(int y, int left, int right) {
        int from = Math.max(left, clip.left());
        int to = Math.min(right, clip.right());
        budget.spend(STEPS_PER_ROW);
        if (from < to && y >= clip.top() && y < clip.bottom()) {
            fillRow(y, from, to);
        }
    }

    public final void fill(PixelBox box) {
        PixelBox area = box.intersection(clip);
        if (!area.isEmpty()) {
            budget.spend((long) STEPS_PER_ROW * area.height());
            fillArea(area);
        }
    }

    /** Paints one row of a bilevel source, packed as {@link Bits} describes, with its first pixel at {@code x}. */
    public final void bits(int y, int x, long[] source, int offset, int width) {
        int from = Math.max(x, clip.left());
        int to = Math.min(x + width, clip.right());
        if (from < to && y >= clip.top() && y < clip.bottom()) {
            budget.spend(STEPS_PER_ROW + DrawingBudget.STEPS_PER_UPDATE * (to - from) / Long.SIZE);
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

    void fillArea(PixelBox area) {
        for (int y = area.top(); y < area.bottom(); y++) {
            fillRow(y, area.left(), area.right());
        }
    }

    abstract void bitRow(int y, int left, int right, int x, long[] source, int offset);
}

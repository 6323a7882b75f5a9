package dev.platen.raster.internal.surface;

import dev.platen.Limit;
import dev.platen.Limits;

/**
 * Holds the drawing of a page to {@link Limit#DRAWING_STEPS}. Few marks can paint a page over and over, so the work is
 * counted as it is done. A step is about one operation on a word or a pixel; it is counted, not timed.
 */
public final class DrawingBudget {
    /** The steps for fetching and testing one sample, cell or word of a source. */
    public static final long STEPS_PER_LOOK_UP = 4;

    /** The steps for reading and writing back one word or counter. */
    public static final long STEPS_PER_UPDATE = 2;

    /** A larger page is allowed more steps in proportion. */
    private static final double PIXELS_PER_ALLOWANCE = 16e6;

    private Limits limits = Limits.DEFAULT;
    private long left = Long.MAX_VALUE;

    /** Resets the budget for a page of this many pixels. */
    public void startPage(Limits pageLimits, long pixels) {
        limits = pageLimits;
        left = (long) (limits.get(Limit.DRAWING_STEPS) * Math.max(1, pixels / PIXELS_PER_ALLOWANCE));
    }

    /** Takes steps from the budget, and refuses the job if it runs out. */
    public void spend(long steps) {
        left -= steps;
        if (left < 0) {
            limits.check(Limit.DRAWING_STEPS, Long.MAX_VALUE);
        }
    }
}

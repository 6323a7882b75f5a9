package dev.platen.hpgl.internal.geometry;

import dev.platen.page.Box;
import dev.platen.page.FillRule;
import dev.platen.page.Outline;
import dev.platen.page.Transform;
import java.util.Arrays;
import java.util.function.LongConsumer;

/** The parallel lines that fill an area. */
public final class Hatcher {
    private static final double ROUNDING = 1e-6;

    /** A place along a line is stored as a whole number of this many bits. */
    private static final int PLACE_BITS = 32;

    private static final long PLACES = (1L << PLACE_BITS) - 1;

    /** A line's number must fit in the bits of a crossing that its place and direction leave. */
    private static final long MAX_LINES = 1L << 29;

    private final long firstLine;
    private final long lastLine;
    private final LongConsumer budget;

    /**
     * The line in the high bits, then the place along it, then whether the edge rises: so they sort as they are met.
     */
    private long[] crossings = new long[64];

    private int count;
    private final double left;
    private final double step;

    private Hatcher(Box reach, LongConsumer budget) {
        this.firstLine = (long) Math.ceil(reach.top());
        this.lastLine = Math.min((long) Math.floor(reach.bottom()), firstLine + MAX_LINES);
        this.left = reach.left();
        this.step = reach.width() / PLACES;
        this.budget = budget;
    }

    /**
     * Hatches an area whose subpaths are all closed.
     *
     * @param grid to the area's coordinates from those in which the lines lie at every whole y
     * @param visible lines outside this box may be left out
     * @param budget is told of lines before they are made
     */
    public static Outline hatch(Outline area, FillRule rule, Transform grid, Box visible, LongConsumer budget) {
        Box shown = area.bounds().intersection(visible);
        if (shown.isEmpty()) {
            return Outline.EMPTY;
        }
        Transform toGrid = slightlyTaller(grid.inverse(), area.bounds());
        Hatcher hatcher = new Hatcher(toGrid.bounds(shown), budget);
        SegmentSink.walk(area.transformed(toGrid), (x1, y1, x2, y2, first) -> hatcher.cross(x1, y1, x2, y2));
        return hatcher.spans(rule).transformed(grid);
    }

    /** Takes in the lines that run along the very top and bottom of an area, whichever way rounding went. */
    private static Transform slightlyTaller(Transform toGrid, Box area) {
        Box box = toGrid.bounds(area);
        double growth = 2 * ROUNDING / Math.max(1, box.height());
        return toGrid.then(Transform.scaling(1, 1 + growth).moved(0, -growth * (box.top() + box.bottom()) / 2));
    }

    /** Dashes are laid from the grid's origin, like bricks: those of every other line are half a pattern along. */
    public static Dasher.Phase phase(Transform grid, double patternLength) {
        Transform toGrid = grid.inverse();
        double repeatsPerUnit = StrictMath.hypot(grid.a(), grid.b()) / patternLength;
        return (x, y) -> {
            double repeats = toGrid.x(x, y) * repeatsPerUnit + Math.rint(toGrid.y(x, y)) / 2;
            return repeats - Math.floor(repeats);
        };
    }

    private void cross(double x1, double y1, double x2, double y2) {
        long from = Math.max(firstLine, (long) Math.ceil(Math.min(y1, y2)));
        long to = Math.min(lastLine, (long) Math.ceil(Math.max(y1, y2)) - 1);
        if (to < from) {
            return;
        }
        // A line of hatching takes two crossings.
        budget.accept((to - from + 2) / 2);
        for (long line = from; line <= to; line++) {
            double x = x1 + (x2 - x1) * (line - y1) / (y2 - y1);
            long place = Math.max(0, Math.min(PLACES, Math.round((x - left) / step)));
            if (count == crossings.length) {
                crossings = Arrays.copyOf(crossings, 2 * count);
            }
            crossings[count++] = ((line - firstLine) << PLACE_BITS | place) << 1 | (y2 > y1 ? 1 : 0);
        }
    }

    private Outline spans(FillRule rule) {
        Arrays.sort(crossings, 0, count);
        Outline.Builder lines = Outline.builder();
        int winding = 0;
        double start = 0;
        for (int i = 0; i < count; i++) {
            double x = left + (crossings[i] >> 1 & PLACES) * step;
            if (winding == 0) {
                start = x;
            }
            winding = rule == FillRule.EVEN_ODD ? 1 - winding : winding + ((crossings[i] & 1) == 0 ? -1 : 1);
            if (winding == 0 && x > start) {
                double y = (double) (firstLine + (crossings[i] >> (PLACE_BITS + 1)));
                lines.moveTo(start, y).lineTo(x, y);
            }
        }
        return lines.build();
    }
}

package dev.platen.hpgl.internal.geometry;

import dev.platen.page.Box;
import dev.platen.page.Outline;
import java.util.function.LongConsumer;

/** Cuts one polyline into the dashes of a line type. A dash that runs round a corner stays in one piece. */
public final class Dasher {
    private static final double ROUNDING = 1e-9;

    /**
     * A line type at a size.
     *
     * @param adaptive whether the pattern shrinks until each segment holds the next higher number of whole repeats
     * @param dot the length of a dash that has none
     */
    public record Style(DashPattern pattern, double length, boolean adaptive, double dot) {}

    /** Where in its pattern a line starts. */
    public interface Phase {
        Phase START = (x, y) -> 0;

        /** The share of a fixed pattern that is used up at the first point of a subpath. */
        double at(double x, double y);
    }

    private final Style style;
    private final Phase phase;
    private final Box visible;
    private final LongConsumer budget;
    private final Outline.Builder dashes = Outline.builder();
    private double residue;
    private boolean inDash;

    /**
     * Prepares to cut.
     *
     * @param visible dashes outside this box may be left out
     * @param budget is told of the dashes of each segment before they are made
     */
    public Dasher(Style style, Phase phase, Box visible, LongConsumer budget) {
        this.style = style;
        this.phase = phase;
        this.visible = visible;
        this.budget = budget;
    }

    /** Line type 0: a dot at the end of each segment. */
    public static Outline dotsAtVertices(Outline line, double dot) {
        Outline.Builder dots = Outline.builder();
        for (int i = 0; i < line.pointCount(); i++) {
            dots.moveTo(line.x(i), line.y(i)).lineTo(line.x(i) + dot, line.y(i));
        }
        return dots.build();
    }

    public Outline cut(Outline line) {
        SegmentSink.walk(line, this::segment);
        return dashes.build();
    }

    /** The share of the pattern that is used up where the line ends. */
    public double residue() {
        return residue;
    }

    private void segment(double x1, double y1, double x2, double y2, boolean first) {
        if (first) {
            residue = style.adaptive() ? 0 : phase.at(x1, y1);
            inDash = false;
        }
        double dx = x2 - x1;
        double dy = y2 - y1;
        double length = Math.sqrt(dx * dx + dy * dy);
        if (length == 0) {
            return;
        }
        // Positions along the segment are counted in repeats of the pattern.
        double span = length / style.length();
        if (style.adaptive()) {
            span = Math.floor(span + ROUNDING) + 1;
        }
        double enter = Math.max(
                0,
                Math.max(
                        entry(x1, dx, visible.left(), visible.right()),
                        entry(y1, dy, visible.top(), visible.bottom())));
        double leave = 1
                - Math.max(
                        0,
                        Math.max(
                                entry(x2, -dx, visible.left(), visible.right()),
                                entry(y2, -dy, visible.top(), visible.bottom())));
        if (enter <= leave) {
            Ray ray = new Ray(x1, y1, dx / span, dy / span, span, style.dot() * span / length);
            lay(ray, (long) (residue + enter * span), (long) (residue + leave * span + ROUNDING));
        } else {
            inDash = false;
        }
        residue = style.adaptive() ? 0 : (residue + span) % 1;
    }

    /** A segment, with its step, its length and the length of a dot measured in repeats. */
    private record Ray(double x, double y, double stepX, double stepY, double span, double dot) {}

    private void lay(Ray ray, long firstRepeat, long lastRepeat) {
        DashPattern pattern = style.pattern();
        budget.accept((lastRepeat - firstRepeat) * pattern.dashes());
        double reached = inDash ? 0 : Double.NEGATIVE_INFINITY;
        for (long repeat = firstRepeat; repeat <= lastRepeat; repeat++) {
            for (int dash = 0; dash < pattern.dashes(); dash++) {
                double start = repeat + pattern.start(dash) - residue;
                double end = repeat + pattern.end(dash) - residue;
                double from = Math.max(0, start);
                double to = start == end && start >= 0 ? start + ray.dot : Math.min(ray.span, end);
                if (to > from + ROUNDING && to > reached && from <= ray.span) {
                    if (from > reached + ROUNDING) {
                        dashes.moveTo(ray.x + from * ray.stepX, ray.y + from * ray.stepY);
                    }
                    dashes.lineTo(ray.x + to * ray.stepX, ray.y + to * ray.stepY);
                    reached = to;
                }
            }
        }
        inDash = Math.abs(reached - ray.span) < ROUNDING;
    }

    /** The share of a move at which it comes between two bounds; above 1 if it never does. */
    private static double entry(double from, double distance, double low, double high) {
        if (from >= low && from <= high) {
            return 0;
        }
        double share = ((from < low ? low : high) - from) / distance;
        return share > 0 ? share : Double.POSITIVE_INFINITY;
    }
}

package dev.platen.font;

import dev.platen.page.Outline;
import java.util.Arrays;

/** Geometry on the outlines of glyphs. It moves points and keeps the segments, so quadratic curves stay quadratic. */
final class Outlines {
    /** Keeps the points of sharp corners from shooting out. */
    private static final double MIN_CORNER = 0.4;

    private Outlines() {}

    /** The area of the control polygons: positive when the outer contours run clockwise on the page. */
    static double signedArea(Outline outline) {
        double twice = 0;
        int first = 0;
        for (int end : contourEnds(outline)) {
            for (int i = first; i < end; i++) {
                int next = i + 1 == end ? first : i + 1;
                twice += outline.x(i) * outline.y(next) - outline.x(next) * outline.y(i);
            }
            first = end;
        }
        return twice / 2;
    }

    /** Makes upright stems wider by one amount and level strokes by another; negative amounts make them thinner. */
    static Outline thickened(Outline outline, double stems, double bars) {
        if (stems == 0 && bars == 0) {
            return outline;
        }
        double distance = signedArea(outline) > 0 ? 0.5 : -0.5;
        double[] xs = new double[outline.pointCount()];
        double[] ys = new double[xs.length];
        int first = 0;
        for (int end : contourEnds(outline)) {
            for (int i = first; i < end; i++) {
                double[] back = towardNeighbour(outline, i, first, end, -1);
                double[] on = towardNeighbour(outline, i, first, end, 1);
                double miter = distance / Math.max(MIN_CORNER, 1 - back[0] * on[0] - back[1] * on[1]);
                xs[i] = outline.x(i) + (on[1] - back[1]) * miter * stems;
                ys[i] = outline.y(i) - (on[0] - back[0]) * miter * bars;
            }
            first = end;
        }
        return rebuilt(outline, xs, ys);
    }

    /** The unit vector to the nearest point along a contour that lies elsewhere. */
    private static double[] towardNeighbour(Outline outline, int point, int first, int end, int step) {
        for (int n = 1; n < end - first; n++) {
            int other = first + Math.floorMod(point - first + n * step, end - first);
            double dx = outline.x(other) - outline.x(point);
            double dy = outline.y(other) - outline.y(point);
            double length = Math.sqrt(dx * dx + dy * dy);
            if (length > 0) {
                return new double[] {dx / length, dy / length};
            }
        }
        return new double[2];
    }

    /**
     * Stretches an outline upright so that each of some levels moves to another.
     *
     * @param from values of y, in rising order
     * @param outerScale the scale above the first level and below the last
     */
    static Outline withLevels(Outline outline, double[] from, double[] to, double outerScale) {
        double[] xs = new double[outline.pointCount()];
        double[] ys = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            double y = outline.y(i);
            int level = 0;
            while (level + 1 < from.length && y >= from[level + 1]) {
                level++;
            }
            boolean between = y > from[0] && level + 1 < from.length;
            double scale = between ? (to[level + 1] - to[level]) / (from[level + 1] - from[level]) : outerScale;
            xs[i] = outline.x(i);
            ys[i] = to[level] + (y - from[level]) * scale;
        }
        return rebuilt(outline, xs, ys);
    }

    /** The same segments through other points, leaving out each contour that starts at an x of NaN. */
    static Outline rebuilt(Outline outline, double[] xs, double[] ys) {
        Outline.Builder builder = Outline.builder();
        boolean kept = true;
        for (int i = 0, p = 0;
                i < outline.segmentCount();
                p += outline.verb(i++).points()) {
            if (outline.verb(i) == Outline.Verb.MOVE) {
                kept = !Double.isNaN(xs[p]);
            }
            if (kept) {
                switch (outline.verb(i)) {
                    case MOVE -> builder.moveTo(xs[p], ys[p]);
                    case LINE -> builder.lineTo(xs[p], ys[p]);
                    case QUADRATIC -> builder.quadraticTo(xs[p], ys[p], xs[p + 1], ys[p + 1]);
                    case CUBIC -> builder.cubicTo(xs[p], ys[p], xs[p + 1], ys[p + 1], xs[p + 2], ys[p + 2]);
                    case CLOSE -> builder.close();
                }
            }
        }
        return builder.build();
    }

    /** For each contour, the index past its last point. */
    static int[] contourEnds(Outline outline) {
        int[] ends = new int[outline.segmentCount()];
        int contours = 0;
        int point = 0;
        for (int i = 0; i < outline.segmentCount(); i++) {
            if (outline.verb(i) == Outline.Verb.MOVE) {
                contours++;
            }
            point += outline.verb(i).points();
            ends[contours - 1] = point;
        }
        return Arrays.copyOf(ends, contours);
    }
}

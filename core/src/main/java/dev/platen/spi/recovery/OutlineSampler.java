package dev.platen.spi.recovery;

import dev.platen.page.Outline;

/** Finds which points of a small square grid lie inside an outline, by the non-zero rule. */
final class OutlineSampler {
    /** Enough for a curve that is at most the grid's size. */
    private static final int LINES_PER_CURVE = 6;

    private final int side;
    /** How the winding number changes at each point, going right. A row has one more, for what lies past its end. */
    private final int[] crossings;

    private double x;
    private double y;

    private OutlineSampler(int side) {
        this.side = side;
        this.crossings = new int[side * (side + 1)];
    }

    /** The points in rows from the top, for an outline that lies between 0 and {@code side} each way. */
    static boolean[] sample(Outline outline, int side) {
        OutlineSampler sampler = new OutlineSampler(side);
        sampler.trace(outline);
        boolean[] inside = new boolean[side * side];
        for (int row = 0; row < side; row++) {
            int winding = 0;
            for (int column = 0; column < side; column++) {
                winding += sampler.crossings[row * (side + 1) + column];
                inside[row * side + column] = winding != 0;
            }
        }
        return inside;
    }

    private void trace(Outline outline) {
        double startX = 0;
        double startY = 0;
        for (int segment = 0, point = 0; segment < outline.segmentCount(); segment++) {
            Outline.Verb verb = outline.verb(segment);
            if (verb == Outline.Verb.MOVE) {
                lineTo(startX, startY);
                startX = outline.x(point);
                startY = outline.y(point);
                x = startX;
                y = startY;
            } else if (verb == Outline.Verb.CLOSE) {
                lineTo(startX, startY);
            } else {
                curveTo(outline, point, verb.points());
            }
            point += verb.points();
        }
        lineTo(startX, startY);
    }

    /** De Casteljau's construction, for a Bézier curve of any degree. A line has degree 1. */
    private void curveTo(Outline outline, int first, int degree) {
        double fromX = x;
        double fromY = y;
        double[] xs = new double[degree + 1];
        double[] ys = new double[degree + 1];
        int lines = degree == 1 ? 1 : LINES_PER_CURVE;
        for (int line = 1; line <= lines; line++) {
            double t = (double) line / lines;
            for (int i = 0; i <= degree; i++) {
                xs[i] = i == 0 ? fromX : outline.x(first + i - 1);
                ys[i] = i == 0 ? fromY : outline.y(first + i - 1);
            }
            for (int left = degree; left > 0; left--) {
                for (int i = 0; i < left; i++) {
                    xs[i] += t * (xs[i + 1] - xs[i]);
                    ys[i] += t * (ys[i + 1] - ys[i]);
                }
            }
            lineTo(xs[0], ys[0]);
        }
    }

    private void lineTo(double toX, double toY) {
        int end = nextPoint(Math.max(y, toY));
        for (int row = nextPoint(Math.min(y, toY)); row < end; row++) {
            double at = x + (toX - x) * (row + 0.5 - y) / (toY - y);
            crossings[row * (side + 1) + nextPoint(at)] += toY > y ? 1 : -1;
        }
        x = toX;
        y = toY;
    }

    /** The first row or column whose middle is at or past a coordinate. */
    private int nextPoint(double coordinate) {
        return Math.max(0, Math.min((int) Math.ceil(coordinate - 0.5), side));
    }
}

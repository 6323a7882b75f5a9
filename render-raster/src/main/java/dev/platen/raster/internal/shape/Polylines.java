package dev.platen.raster.internal.shape;

import dev.platen.page.Outline;
import dev.platen.page.Transform;
import java.util.Arrays;

/** An outline with its curves flattened, in a buffer that is reused. No point repeats the one before it. */
final class Polylines {
    /** Bounds the work for a curve that is far larger than any page. */
    private static final int MAX_CHORDS = 256;

    /** Points this close differ only by a rounding error. */
    private static final double SAME_PLACE = 1e-6;

    private static final int STEPS_PER_POINT = 48;

    private double[] xs = new double[256];
    private double[] ys = new double[256];
    private int[] starts = new int[16];
    private boolean[] closed = new boolean[16];
    private int points;
    private int subpaths;
    private boolean open;
    private double penX;
    private double penY;

    /** Replaces the contents. A move that nothing follows leaves no subpath. */
    void flatten(Outline outline, Transform by, double tolerance) {
        points = 0;
        subpaths = 0;
        open = false;
        penX = by.e();
        penY = by.f();
        for (int segment = 0, point = 0; segment < outline.segmentCount(); segment++) {
            Outline.Verb verb = outline.verb(segment);
            if (verb == Outline.Verb.CLOSE) {
                close();
                continue;
            }
            int end = point + verb.points() - 1;
            double x = by.x(outline.x(end), outline.y(end));
            double y = by.y(outline.x(end), outline.y(end));
            if (verb == Outline.Verb.MOVE) {
                open = false;
            } else {
                begin();
                if (verb != Outline.Verb.LINE) {
                    curve(outline, by, point, end, tolerance);
                }
                add(x, y);
            }
            penX = x;
            penY = y;
            point = end + 1;
        }
        starts[subpaths] = points;
    }

    /** The drawing steps that it takes to make these lines and to visit each. */
    long steps() {
        return (long) STEPS_PER_POINT * points;
    }

    int subpaths() {
        return subpaths;
    }

    int start(int subpath) {
        return starts[subpath];
    }

    int end(int subpath) {
        return starts[subpath + 1];
    }

    boolean isClosed(int subpath) {
        return closed[subpath];
    }

    double x(int point) {
        return xs[point];
    }

    double y(int point) {
        return ys[point];
    }

    private void begin() {
        if (open) {
            return;
        }
        if (subpaths + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
            closed = Arrays.copyOf(closed, starts.length);
        }
        open = true;
        closed[subpaths] = false;
        starts[subpaths++] = points;
        append(penX, penY);
    }

    private void close() {
        begin();
        int first = starts[subpaths - 1];
        penX = xs[first];
        penY = ys[first];
        if (points - first > 1 && isAtLastPoint(penX, penY)) {
            points--;
        }
        closed[subpaths - 1] = true;
        open = false;
    }

    /**
     * Adds the points between the ends of a curve, whose control points lie from {@code first} up to {@code end}.
     * The number of chords is Wang's bound, from the second differences of the control points.
     */
    private void curve(Outline outline, Transform by, int first, int end, double tolerance) {
        double x3 = by.x(outline.x(end), outline.y(end));
        double y3 = by.y(outline.x(end), outline.y(end));
        // A quadratic is the cubic whose control points lie two thirds of the way to its own.
        double reach = end - first == 1 ? 2.0 / 3 : 1;
        double x1 = penX + reach * (by.x(outline.x(first), outline.y(first)) - penX);
        double y1 = penY + reach * (by.y(outline.x(first), outline.y(first)) - penY);
        double x2 = x3 + reach * (by.x(outline.x(end - 1), outline.y(end - 1)) - x3);
        double y2 = y3 + reach * (by.y(outline.x(end - 1), outline.y(end - 1)) - y3);
        double bend = Math.max(
                Math.abs(penX - 2 * x1 + x2) + Math.abs(penY - 2 * y1 + y2),
                Math.abs(x1 - 2 * x2 + x3) + Math.abs(y1 - 2 * y2 + y3));
        int chords = 1 + (int) Math.min(MAX_CHORDS, Math.sqrt(0.75 * bend / tolerance));
        for (int i = 1; i < chords; i++) {
            double t = (double) i / chords;
            add(bezier(penX, x1, x2, x3, t), bezier(penY, y1, y2, y3, t));
        }
    }

    private static double bezier(double start, double first, double second, double end, double t) {
        double u = 1 - t;
        return u * u * (u * start + 3 * t * first) + t * t * (3 * u * second + t * end);
    }

    private void add(double x, double y) {
        if (!isAtLastPoint(x, y)) {
            append(x, y);
        }
    }

    private boolean isAtLastPoint(double x, double y) {
        return Math.abs(x - xs[points - 1]) + Math.abs(y - ys[points - 1]) < SAME_PLACE;
    }

    private void append(double x, double y) {
        if (points == xs.length) {
            xs = Arrays.copyOf(xs, 2 * points);
            ys = Arrays.copyOf(ys, 2 * points);
        }
        xs[points] = x;
        ys[points++] = y;
    }
}

package dev.platen.page;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A path of lines and Bézier curves. Segments take their points from one list, in order. */
public final class Outline {
    /** An outline with no segments. */
    public static final Outline EMPTY = builder().build();

    /** What a segment does. */
    public enum Verb {
        /** Starts a subpath at a point. */
        MOVE(1),
        /** Draws a straight line to a point. */
        LINE(1),
        /** Draws a curve with one control point. */
        QUADRATIC(2),
        /** Draws a curve with two control points. */
        CUBIC(3),
        /** Draws a straight line back to the start of the subpath. */
        CLOSE(0);

        private final int points;

        Verb(int points) {
            this.points = points;
        }

        /** How many points the segment takes: its control points, then its end. */
        public int points() {
            return points;
        }
    }

    /** Two coordinates and a verb. */
    private static final int POINT_BYTES = 20;

    private final Verb[] verbs;
    private final double[] coordinates;

    /** Kept because a glyph's are asked for each time it prints. Threads that race here store equal boxes. */
    private @Nullable Box bounds;

    private Outline(Verb[] verbs, double[] coordinates) {
        this.verbs = verbs;
        this.coordinates = coordinates;
    }

    /** Starts an empty outline. */
    public static Builder builder() {
        return new Builder();
    }

    /** The closed outline of a box, clockwise. */
    public static Outline of(Box box) {
        return builder().box(box).build();
    }

    /** The number of segments, including moves. */
    public int segmentCount() {
        return verbs.length;
    }

    /** What the segment at an index does. */
    public Verb verb(int segment) {
        return verbs[segment];
    }

    /** The number of points, including control points. */
    public int pointCount() {
        return coordinates.length / 2;
    }

    /** The x coordinate of the point at an index. */
    public double x(int point) {
        return coordinates[2 * point];
    }

    /** The y coordinate of the point at an index. */
    public double y(int point) {
        return coordinates[2 * point + 1];
    }

    /** Whether there are no segments. */
    public boolean isEmpty() {
        return verbs.length == 0;
    }

    /** Roughly the bytes of heap that the outline takes. */
    public long heapBytes() {
        return (long) POINT_BYTES * pointCount();
    }

    /** The box round all points, control points included. */
    public Box bounds() {
        Box known = bounds;
        if (known == null) {
            known = measure();
            bounds = known;
        }
        return known;
    }

    private Box measure() {
        if (coordinates.length == 0) {
            return Box.EMPTY;
        }
        double left = x(0);
        double top = y(0);
        double right = left;
        double bottom = top;
        // The quick compiler makes calls of Math.min and Math.max, and a plot has millions of points.
        for (int i = 2; i < coordinates.length; i += 2) {
            left = coordinates[i] < left ? coordinates[i] : left;
            right = coordinates[i] > right ? coordinates[i] : right;
            top = coordinates[i + 1] < top ? coordinates[i + 1] : top;
            bottom = coordinates[i + 1] > bottom ? coordinates[i + 1] : bottom;
        }
        return new Box(left, top, right, bottom);
    }

    /** A copy with the transform applied to every point. */
    public Outline transformed(Transform transform) {
        double[] mapped = new double[coordinates.length];
        for (int i = 0; i < pointCount(); i++) {
            mapped[2 * i] = transform.x(x(i), y(i));
            mapped[2 * i + 1] = transform.y(x(i), y(i));
        }
        return new Outline(verbs, mapped);
    }

    /** Collects segments. Each subpath starts with a move. */
    public static final class Builder {
        /** The distance of the control points of a quarter circle from its ends, in radii. */
        private static final double QUARTER_CIRCLE = 0.5523;

        private Verb[] verbs = new Verb[16];
        private double[] coordinates = new double[32];
        private int segments;
        private int used;

        private Builder() {}

        /** Starts a subpath at a point. */
        public Builder moveTo(double x, double y) {
            return verb(Verb.MOVE).point(x, y);
        }

        /** Adds a straight line to a point. */
        public Builder lineTo(double x, double y) {
            return verb(Verb.LINE).point(x, y);
        }

        /** Adds a curve with one control point. */
        public Builder quadraticTo(double controlX, double controlY, double x, double y) {
            return verb(Verb.QUADRATIC).point(controlX, controlY).point(x, y);
        }

        /** Adds a curve with two control points. */
        public Builder cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
            return verb(Verb.CUBIC).point(x1, y1).point(x2, y2).point(x, y);
        }

        /** Closes the subpath with a straight line to its start. */
        public Builder close() {
            return verb(Verb.CLOSE);
        }

        /** Adds a closed box, clockwise. */
        public Builder box(Box box) {
            return moveTo(box.left(), box.top())
                    .lineTo(box.right(), box.top())
                    .lineTo(box.right(), box.bottom())
                    .lineTo(box.left(), box.bottom())
                    .close();
        }

        /** Adds a closed box, clockwise, whose corners are quarters of an ellipse with these radii. */
        public Builder roundedBox(Box box, double radiusX, double radiusY) {
            double left = box.left();
            double top = box.top();
            double right = box.right();
            double bottom = box.bottom();
            double dx = (1 - QUARTER_CIRCLE) * radiusX;
            double dy = (1 - QUARTER_CIRCLE) * radiusY;
            return moveTo(left + radiusX, top)
                    .lineTo(right - radiusX, top)
                    .cubicTo(right - dx, top, right, top + dy, right, top + radiusY)
                    .lineTo(right, bottom - radiusY)
                    .cubicTo(right, bottom - dy, right - dx, bottom, right - radiusX, bottom)
                    .lineTo(left + radiusX, bottom)
                    .cubicTo(left + dx, bottom, left, bottom - dy, left, bottom - radiusY)
                    .lineTo(left, top + radiusY)
                    .cubicTo(left, top + dy, left + dx, top, left + radiusX, top)
                    .close();
        }

        /** Adds a closed circle, clockwise from its rightmost point. */
        public Builder circle(double x, double y, double radius) {
            double handle = radius * QUARTER_CIRCLE;
            return moveTo(x + radius, y)
                    .cubicTo(x + radius, y + handle, x + handle, y + radius, x, y + radius)
                    .cubicTo(x - handle, y + radius, x - radius, y + handle, x - radius, y)
                    .cubicTo(x - radius, y - handle, x - handle, y - radius, x, y - radius)
                    .cubicTo(x + handle, y - radius, x + radius, y - handle, x + radius, y)
                    .close();
        }

        /** Adds all segments of another outline. */
        public Builder append(Outline outline) {
            for (Verb verb : outline.verbs) {
                verb(verb);
            }
            for (int i = 0; i < outline.pointCount(); i++) {
                point(outline.x(i), outline.y(i));
            }
            return this;
        }

        /** The number of points so far, including control points. */
        public int pointCount() {
            return used / 2;
        }

        /** Empties the builder for reuse. */
        public void clear() {
            segments = 0;
            used = 0;
        }

        /** The outline so far. The builder can go on being used. */
        public Outline build() {
            return new Outline(Arrays.copyOf(verbs, segments), Arrays.copyOf(coordinates, used));
        }

        private Builder verb(Verb verb) {
            if (segments == verbs.length) {
                verbs = Arrays.copyOf(verbs, 2 * segments);
            }
            verbs[segments++] = verb;
            return this;
        }

        private Builder point(double x, double y) {
            if (used == coordinates.length) {
                coordinates = Arrays.copyOf(coordinates, 2 * used);
            }
            coordinates[used++] = x;
            coordinates[used++] = y;
            return this;
        }
    }
}

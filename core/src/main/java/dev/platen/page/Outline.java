package dev.platen.page;

import java.util.Arrays;

/** A path of lines and Bézier curves. Segments take their points from one list, in order. */
public final class Outline {
    public static final Outline EMPTY = builder().build();

    /** What a segment does. */
    public enum Verb {
        MOVE(1),
        LINE(1),
        QUADRATIC(2),
        CUBIC(3),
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

    private final Verb[] verbs;
    private final double[] coordinates;

    private Outline(Verb[] verbs, double[] coordinates) {
        this.verbs = verbs;
        this.coordinates = coordinates;
    }

    public static Builder builder() {
        return new Builder();
    }

    public static Outline of(Box box) {
        return builder().box(box).build();
    }

    public int segmentCount() {
        return verbs.length;
    }

    public Verb verb(int segment) {
        return verbs[segment];
    }

    public int pointCount() {
        return coordinates.length / 2;
    }

    public double x(int point) {
        return coordinates[2 * point];
    }

    public double y(int point) {
        return coordinates[2 * point + 1];
    }

    public boolean isEmpty() {
        return verbs.length == 0;
    }

    /** The box round all points, control points included. */
    public Box bounds() {
        if (coordinates.length == 0) {
            return Box.EMPTY;
        }
        double left = x(0);
        double top = y(0);
        double right = left;
        double bottom = top;
        for (int i = 1; i < pointCount(); i++) {
            left = Math.min(left, x(i));
            right = Math.max(right, x(i));
            top = Math.min(top, y(i));
            bottom = Math.max(bottom, y(i));
        }
        return new Box(left, top, right, bottom);
    }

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
        private Verb[] verbs = new Verb[16];
        private double[] coordinates = new double[32];
        private int segments;
        private int used;

        private Builder() {}

        public Builder moveTo(double x, double y) {
            return verb(Verb.MOVE).point(x, y);
        }

        public Builder lineTo(double x, double y) {
            return verb(Verb.LINE).point(x, y);
        }

        public Builder quadraticTo(double controlX, double controlY, double x, double y) {
            return verb(Verb.QUADRATIC).point(controlX, controlY).point(x, y);
        }

        public Builder cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
            return verb(Verb.CUBIC).point(x1, y1).point(x2, y2).point(x, y);
        }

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

        public Builder append(Outline outline) {
            for (Verb verb : outline.verbs) {
                verb(verb);
            }
            for (int i = 0; i < outline.pointCount(); i++) {
                point(outline.x(i), outline.y(i));
            }
            return this;
        }

        public int pointCount() {
            return used / 2;
        }

        /** Empties the builder for reuse. */
        public void clear() {
            segments = 0;
            used = 0;
        }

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

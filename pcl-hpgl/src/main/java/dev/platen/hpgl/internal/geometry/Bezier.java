package dev.platen.hpgl.internal.geometry;

import dev.platen.page.Outline;

/** A cubic Bézier curve. */
public record Bezier(double x0, double y0, double x1, double y1, double x2, double y2, double x3, double y3) {
    /** This bounds the work that one command can cause, however large its curve is. */
    private static final int MAX_CHORDS = 256;

    /** An outline of closed subpaths, with its curves cut into chords. */
    public static Outline flattened(Outline outline, double tolerance) {
        Outline.Builder flat = Outline.builder();
        for (int i = 0, point = 0;
                i < outline.segmentCount();
                point += outline.verb(i++).points()) {
            switch (outline.verb(i)) {
                case MOVE ->
                    (point == 0 || outline.verb(i - 1) == Outline.Verb.CLOSE ? flat : flat.close())
                            .moveTo(outline.x(point), outline.y(point));
                case LINE -> flat.lineTo(outline.x(point), outline.y(point));
                case CLOSE -> flat.close();
                default -> of(outline, point - 1, outline.verb(i).points()).chords(tolerance, flat::lineTo);
            }
        }
        boolean open = !outline.isEmpty() && outline.verb(outline.segmentCount() - 1) != Outline.Verb.CLOSE;
        return (open ? flat.close() : flat).build();
    }

    /** The curve of degree 2 or 3 that starts at a point of an outline. */
    private static Bezier of(Outline outline, int start, int degree) {
        double x0 = outline.x(start);
        double y0 = outline.y(start);
        double x3 = outline.x(start + degree);
        double y3 = outline.y(start + degree);
        double pull = degree / 3.0;
        return new Bezier(
                x0,
                y0,
                x0 + pull * (outline.x(start + 1) - x0),
                y0 + pull * (outline.y(start + 1) - y0),
                x3 + pull * (outline.x(start + degree - 1) - x3),
                y3 + pull * (outline.y(start + degree - 1) - y3),
                x3,
                y3);
    }

    /** Gives the ends of chords that stray no further from the curve than a tolerance. */
    public void chords(double tolerance, PointSink points) {
        // Wang's bound, from the second differences of the control points.
        double bendX = Math.max(Math.abs(x0 - 2 * x1 + x2), Math.abs(x1 - 2 * x2 + x3));
        double bendY = Math.max(Math.abs(y0 - 2 * y1 + y2), Math.abs(y1 - 2 * y2 + y3));
        double bend = Math.sqrt(bendX * bendX + bendY * bendY);
        int count = (int) Math.min(MAX_CHORDS, Math.ceil(Math.sqrt(0.75 * bend / tolerance)));
        for (int i = 1; i < count; i++) {
            double t = (double) i / count;
            points.add(at(t, x0, x1, x2, x3), at(t, y0, y1, y2, y3));
        }
        points.add(x3, y3);
    }

    private static double at(double t, double p0, double p1, double p2, double p3) {
        double s = 1 - t;
        return s * s * (s * p0 + 3 * t * p1) + t * t * (3 * s * p2 + t * p3);
    }
}

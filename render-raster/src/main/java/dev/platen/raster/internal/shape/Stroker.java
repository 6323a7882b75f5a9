package dev.platen.raster.internal.shape;

import dev.platen.page.Pen;

/** Cuts a line of some width into convex pieces that overlap: a bar for each chord, then the joins and the caps. */
final class Stroker {
    /** Takes the pieces. */
    interface Pieces {
        /** A rectangle from a point along the unit vector {@code (dx, dy)}, reaching {@code half} to each side. */
        void bar(double x, double y, double dx, double dy, double length, double half);

        void disc(double x, double y, double radius);

        /** A convex polygon, as x and y of four corners, of which two may be the same. */
        void quadrilateral(double[] corners);
    }

    private final Pieces pieces;
    private final Pen pen;
    private final double half;
    private final double pixel;
    private final double[] corners = new double[8];

    /** Prepares to draw with a pen whose width is in the path's units, on a grid of pixels of the given size. */
    Stroker(Pieces pieces, Pen pen, double pixel) {
        this.pieces = pieces;
        this.pen = pen;
        this.half = pen.width() / 2;
        this.pixel = pixel;
    }

    void stroke(Polylines path) {
        for (int subpath = 0; subpath < path.subpaths(); subpath++) {
            int start = path.start(subpath);
            int count = path.end(subpath) - start;
            if (count == 1) {
                dot(path.x(start), path.y(start));
            } else {
                polyline(path, start, count, path.isClosed(subpath));
            }
        }
    }

    private void dot(double x, double y) {
        if (pen.cap() == Pen.Cap.ROUND) {
            pieces.disc(x, y, half);
        } else if (pen.cap() == Pen.Cap.TRIANGULAR && half > pixel) {
            cap(x, y, 1, 0);
            cap(x, y, -1, 0);
        } else {
            pieces.bar(x - half, y, 1, 0, 2 * half, half);
        }
    }

    private void polyline(Polylines path, int start, int count, boolean closed) {
        int chords = closed ? count : count - 1;
        double lastDx = 0;
        double lastDy = 0;
        // A closed line starts with a look at its last chord, to learn the direction into its first corner.
        for (int chord = closed ? -1 : 0; chord < chords; chord++) {
            int from = start + (chord < 0 ? count - 1 : chord);
            int to = chord + 1 == count ? start : start + chord + 1;
            double x = path.x(from);
            double y = path.y(from);
            double dx = path.x(to) - x;
            double dy = path.y(to) - y;
            double length = Math.sqrt(dx * dx + dy * dy);
            dx /= length;
            dy /= length;
            if (chord >= 0) {
                double lead = 0;
                if (closed || chord > 0) {
                    lead = join(x, y, lastDx, lastDy, dx, dy);
                } else {
                    cap(x, y, -dx, -dy);
                    lead = chords == 1 ? keepVisible(x, y, length) : 0;
                }
                pieces.bar(x - lead * dx, y - lead * dy, dx, dy, length + lead, half);
            }
            lastDx = dx;
            lastDy = dy;
        }
        if (!closed) {
            cap(path.x(start + chords), path.y(start + chords), lastDx, lastDy);
        }
    }

    /**
     * Keeps a very short dash visible. Returns the length to add so that it spans a pixel, and draws a disc if it is so
     * small that it could still miss the centre of every pixel.
     */
    private double keepVisible(double x, double y, double length) {
        if (length < 1.5 * pixel && half <= pixel / 2) {
            pieces.disc(x, y, half);
        }
        return Math.max(0, pixel - length);
    }

    private void cap(double x, double y, double dx, double dy) {
        switch (pen.cap()) {
            case BUTT -> {}
            case SQUARE -> pieces.bar(x, y, dx, dy, half, half);
            case ROUND -> pieces.disc(x, y, half);
            case TRIANGULAR -> wedge(x, y, -dy, dx, dx, dy, dy, -dx);
        }
    }

    /**
     * Fills the gap on the outside of a corner. Where no pixel could show the shape of the join, as along a curve or
     * with a thin pen, starting the next bar a little early is enough.
     *
     * @return how early the next bar must start
     */
    private double join(double x, double y, double inX, double inY, double outX, double outY) {
        double sine = inX * outY - inY * outX;
        double cosine = inX * outX + inY * outY;
        double gap = half * (cosine > 0 ? Math.abs(sine) : 1);
        if (gap <= pixel / 2) {
            return gap;
        }
        if (pen.join() == Pen.Join.ROUND) {
            pieces.disc(x, y, half);
        } else if (pen.join() == Pen.Join.NONE) {
            cap(x, y, inX, inY);
            cap(x, y, -outX, -outY);
        } else {
            // The cosine of half the turn is both the depth of a bevel and the inverse of a miter's length.
            double bevel = Math.sqrt(Math.max(0, 1 + cosine) / 2);
            double reach = pen.join() == Pen.Join.TRIANGULAR
                    ? 1
                    : pen.join() == Pen.Join.MITER && bevel * pen.miterLimit() >= 1 ? 1 / bevel : bevel;
            double tip = reach / Math.sqrt(2 - 2 * cosine);
            double side = sine > 0 ? 1 : -1;
            wedge(x, y, side * inY, -side * inX, tip * (inX - outX), tip * (inY - outY), side * outY, -side * outX);
        }
        return 0;
    }

    /** A piece with a corner at a point and three more at distances from it, which are given in half widths. */
    private void wedge(double x, double y, double x1, double y1, double x2, double y2, double x3, double y3) {
        corners[0] = x;
        corners[1] = y;
        corners[2] = x + half * x1;
        corners[3] = y + half * y1;
        corners[4] = x + half * x2;
        corners[5] = y + half * y2;
        corners[6] = x + half * x3;
        corners[7] = y + half * y3;
        pieces.quadrilateral(corners);
    }
}

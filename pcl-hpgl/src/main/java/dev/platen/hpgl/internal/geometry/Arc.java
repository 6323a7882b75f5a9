package dev.platen.hpgl.internal.geometry;

import org.jspecify.annotations.Nullable;

/**
 * Part of a circle, which HP-GL/2 draws as equal chords.
 *
 * @param fromX the start, measured from the centre
 * @param sweep in degrees, counter-clockwise
 */
public record Arc(double centreX, double centreY, double fromX, double fromY, double sweep) {
    public static final double FULL_TURN = 360;

    private static final double MIN_CHORD_ANGLE = 0.5;
    private static final double MAX_CHORD_ANGLE = 180;
    private static final double ROUNDING = 1e-9;

    /** An arc that starts at an angle in degrees. A negative radius puts the start on the opposite side. */
    public static Arc polar(double centreX, double centreY, double radius, double start, double sweep) {
        double angle = Math.toRadians(start);
        return new Arc(centreX, centreY, radius * StrictMath.cos(angle), radius * StrictMath.sin(angle), sweep);
    }

    /** The arc from a start through a second point to an end, or null if the three lie on one line. */
    public static @Nullable Arc through(double x, double y, double viaX, double viaY, double endX, double endY) {
        double ax = viaX - x;
        double ay = viaY - y;
        double bx = endX - x;
        double by = endY - y;
        double a2 = ax * ax + ay * ay;
        double b2 = bx * bx + by * by;
        if (b2 <= ROUNDING * a2 && a2 > 0) {
            return new Arc(x + ax / 2, y + ay / 2, -ax / 2, -ay / 2, FULL_TURN);
        }
        double cross = ax * by - ay * bx;
        if (Math.abs(cross) <= ROUNDING * (a2 + b2)) {
            return null;
        }
        double cx = (by * a2 - ay * b2) / (2 * cross);
        double cy = (ax * b2 - bx * a2) / (2 * cross);
        double turn = Math.toDegrees(StrictMath.atan2(by - cy, bx - cx) - StrictMath.atan2(-cy, -cx));
        double counterClockwise = turn < 0 ? turn + FULL_TURN : turn;
        return new Arc(x + cx, y + cy, -cx, -cy, cross > 0 ? counterClockwise : counterClockwise - FULL_TURN);
    }

    /** The angle of the chord that strays this far from the arc. */
    public double chordAngleFor(double deviation) {
        double radius = Math.sqrt(fromX * fromX + fromY * fromY);
        return deviation >= radius ? MAX_CHORD_ANGLE : 2 * Math.toDegrees(StrictMath.acos(1 - deviation / radius));
    }

    /** Gives the end of each chord. An arc of more than a turn goes round once, and then on to where it ends. */
    public void chords(double chordAngle, PointSink points) {
        double folded = Math.abs(Math.IEEEremainder(chordAngle, FULL_TURN));
        double degrees = Math.abs(sweep) > FULL_TURN ? Math.copySign(FULL_TURN, sweep) + sweep % FULL_TURN : sweep;
        int count = Math.max(1, (int) Math.ceil(Math.abs(degrees) / Math.max(MIN_CHORD_ANGLE, folded) - ROUNDING));
        double step = Math.toRadians(degrees / count);
        double cos = StrictMath.cos(step);
        double sin = StrictMath.sin(step);
        double x = fromX;
        double y = fromY;
        for (int i = 0; i < count; i++) {
            double turnedX = x * cos - y * sin;
            y = x * sin + y * cos;
            x = turnedX;
            points.add(centreX + x, centreY + y);
        }
    }
}

package dev.platen.hpgl.internal;

import dev.platen.hpgl.internal.syntax.Parameters;
import dev.platen.page.Outline;
import dev.platen.page.Transform;
import dev.platen.spi.CommandException;

/**
 * Where the pen is, in plotter units, and whether it is down. Its moves go into the polygon buffer in polygon mode, and
 * otherwise gather into one stroke until something else happens.
 */
final class Carriage {
    /** A stroke is handed over at the next pen-up move once it has this many points, so that its bounds stay useful. */
    private static final int ENOUGH_POINTS = 512;

    private static final int MOST_POINTS = 1 << 15;

    private static final double SAME_PLACE = 1e-6;

    private final PlotterState gl;
    private final Outline.Builder stroke = Outline.builder();
    private double x;
    private double y;
    private boolean down;
    private boolean polygonMode;

    /** The number of segments in the line being drawn, or -1 if none is. */
    private int segments = -1;

    private double lineStartX;
    private double lineStartY;

    Carriage(PlotterState gl) {
        this.gl = gl;
    }

    double x() {
        return x;
    }

    double y() {
        return y;
    }

    double userX() {
        Transform units = gl.coordinates.fromUser();
        return (x - units.e()) / units.a();
    }

    double userY() {
        Transform units = gl.coordinates.fromUser();
        return (y - units.f()) / units.d();
    }

    double sheetX() {
        return gl.coordinates.toSheet().x(x, y);
    }

    double sheetY() {
        return gl.coordinates.toSheet().y(x, y);
    }

    boolean isDown() {
        return down;
    }

    /** A pen that is lowered leaves a dot, unless a line grows from it. */
    void lower() {
        if (!down && !polygonMode && segments < 0) {
            startLine();
        }
        down = true;
    }

    void raise() {
        down = false;
    }

    /** Moves to a point in current units. */
    void moveTo(double userX, double userY) {
        Transform units = gl.coordinates.fromUser();
        move(units.a() * userX + units.e(), units.d() * userY + units.f());
    }

    /** Moves by a distance in current units. */
    void moveBy(double userX, double userY) {
        Transform units = gl.coordinates.fromUser();
        move(x + units.a() * userX, y + units.d() * userY);
    }

    /** Puts the pen at a point in plotter units, without drawing and without moving the carriage-return point. */
    void place(double newX, double newY) {
        endLine();
        x = newX;
        y = newY;
    }

    /** Puts the pen and the carriage-return point at a point of the sheet. */
    void placeOnSheet(double sheetX, double sheetY) {
        Transform back = gl.coordinates.toSheet().inverse();
        endLine();
        x = back.x(sheetX, sheetY);
        y = back.y(sheetX, sheetY);
        markReturnPoint();
    }

    /** Returns what puts the pen back where it is, up or down. */
    Runnable save() {
        double savedX = x;
        double savedY = y;
        boolean wasDown = down;
        return () -> {
            place(savedX, savedY);
            markReturnPoint();
            down = wasDown;
        };
    }

    void markReturnPoint() {
        gl.labels.setReturnPoint(x, y);
    }

    boolean isInPolygonMode() {
        return polygonMode;
    }

    void beginPolygon() {
        polygonMode = true;
        gl.polygon.clear();
        gl.polygon.add(sheetX(), sheetY(), false);
    }

    /** Closes the subpolygon, which takes the pen back to its first point. */
    void closeSubpolygon() {
        if (polygonMode && gl.polygon.isStarted()) {
            gl.polygon.close(down);
            placeOnSheet(gl.polygon.startX(), gl.polygon.startY());
        }
    }

    void endPolygon() {
        closeSubpolygon();
        polygonMode = false;
    }

    /** Puts the lines drawn so far on the page. */
    void flush() {
        endLine();
        if (stroke.pointCount() > 0) {
            Outline lines = stroke.build();
            stroke.clear();
            gl.ink.vectors(lines);
        }
    }

    static boolean isInRange(double x, double y) {
        return Math.abs(x) <= Parameters.LARGEST && Math.abs(y) <= Parameters.LARGEST;
    }

    /** Refuses a point that a plotter would get lost at. */
    static void requireInRange(double x, double y) {
        if (!isInRange(x, y)) {
            throw new CommandException("a point lies outside the range of plotter units");
        }
    }

    private void move(double newX, double newY) {
        requireInRange(newX, newY);
        Transform toSheet = gl.coordinates.toSheet();
        if (polygonMode) {
            gl.polygon.add(toSheet.x(newX, newY), toSheet.y(newX, newY), down);
        } else if (down) {
            if (segments < 0 || stroke.pointCount() >= MOST_POINTS) {
                startLine();
            }
            if (!isAt(newX, newY)) {
                stroke.lineTo(toSheet.x(newX, newY), toSheet.y(newX, newY));
                segments++;
            }
        } else if (!isAt(newX, newY)) {
            endLine();
        }
        x = newX;
        y = newY;
        markReturnPoint();
    }

    /** A segment that is only a rounding error would still give its corner a direction. */
    private boolean isAt(double otherX, double otherY) {
        return Math.abs(otherX - x) < SAME_PLACE && Math.abs(otherY - y) < SAME_PLACE;
    }

    private void startLine() {
        if (stroke.pointCount() >= ENOUGH_POINTS) {
            flush();
        }
        stroke.moveTo(sheetX(), sheetY());
        lineStartX = x;
        lineStartY = y;
        segments = 0;
    }

    private void endLine() {
        if (segments == 0) {
            // The manual's dot is a vector one plotter unit long.
            Transform toSheet = gl.coordinates.toSheet();
            stroke.lineTo(toSheet.x(x + 1, y), toSheet.y(x + 1, y));
        } else if (segments > 2 && isAt(lineStartX, lineStartY)) {
            stroke.close();
        }
        segments = -1;
    }
}

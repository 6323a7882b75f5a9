package dev.platen.hpgl.internal.state;

import dev.platen.device.Cursor;
import dev.platen.hpgl.internal.syntax.Instruction;
import dev.platen.page.Outline;
import dev.platen.page.Transform;
import dev.platen.spi.CommandException;

/**
 * Moves the cursor as a plotter moves its pen, in plotter units. In polygon mode the moves go into the polygon buffer.
 * Otherwise, those made with the pen down are gathered into one stroke until {@link #flush()} draws it.
 */
public final class PlotterPen {
    /** A stroke with this many points is drawn before another line is added, so that its bounds stay useful. */
    private static final int MIN_POINTS_TO_FLUSH = 512;

    /** A line with this many points is split, so that the limits on a page see a line that never ends. */
    private static final int MAX_STROKE_POINTS = 1 << 15;

    /** Points this close, in plotter units, differ only by a rounding error. */
    private static final double SAME_PLACE = 1e-6;

    private final Coordinates coordinates;
    private final Cursor cursor;
    private final PolygonBuffer polygon;
    private final ShapePainter painter;
    private final Outline.Builder stroke = Outline.builder();
    private double returnX;
    private double returnY;
    private boolean down;
    private boolean polygonMode;

    /** The number of segments in the line being drawn, or -1 if none is. */
    private int segments = -1;

    private double lineStartX;
    private double lineStartY;

    public PlotterPen(Coordinates coordinates, PolygonBuffer polygon, ShapePainter painter) {
        this.coordinates = coordinates;
        this.cursor = coordinates.cursor();
        this.polygon = polygon;
        this.painter = painter;
    }

    public double x() {
        return cursor.x();
    }

    public double y() {
        return cursor.y();
    }

    public double userX() {
        Transform units = coordinates.fromUser();
        return (x() - units.e()) / units.a();
    }

    public double userY() {
        Transform units = coordinates.fromUser();
        return (y() - units.f()) / units.d();
    }

    public boolean isDown() {
        return down;
    }

    /** A pen that is lowered leaves a dot, unless a line grows from it. */
    public void lower() {
        if (!down && !polygonMode && segments < 0) {
            startLine();
        }
        down = true;
    }

    public void raise() {
        down = false;
    }

    /** Moves to a point in current units. */
    public void moveTo(double userX, double userY) {
        Transform units = coordinates.fromUser();
        move(units.a() * userX + units.e(), units.d() * userY + units.f());
    }

    /** Moves by a distance in current units. */
    public void moveBy(double userX, double userY) {
        Transform units = coordinates.fromUser();
        move(x() + units.a() * userX, y() + units.d() * userY);
    }

    /** Puts the pen at a point in plotter units, without drawing and without moving the carriage-return point. */
    public void place(double newX, double newY) {
        endLine();
        cursor.moveTo(newX, newY);
    }

    /** Puts the pen and the carriage-return point at a point of the sheet. */
    public void placeOnSheet(double sheetX, double sheetY) {
        endLine();
        cursor.moveToSheet(sheetX, sheetY);
        markReturnPoint();
    }

    /** Takes the position of another pen, and goes up or down as that one is. */
    public void copyFrom(PlotterPen other) {
        place(other.x(), other.y());
        markReturnPoint();
        down = other.down;
    }

    /** Makes the pen's position the point that a carriage return in a label goes back to. */
    public void markReturnPoint() {
        returnX = x();
        returnY = y();
    }

    public double returnX() {
        return returnX;
    }

    public double returnY() {
        return returnY;
    }

    public boolean isInPolygonMode() {
        return polygonMode;
    }

    public void beginPolygon() {
        polygonMode = true;
        polygon.clear();
        polygon.add(cursor.sheetX(), cursor.sheetY(), false);
    }

    /** Closes the subpolygon, which takes the pen back to its first point. */
    public void closeSubpolygon() {
        if (polygonMode && polygon.isStarted()) {
            polygon.close(down);
            placeOnSheet(polygon.startX(), polygon.startY());
        }
    }

    public void endPolygon() {
        closeSubpolygon();
        polygonMode = false;
    }

    /** Puts the lines drawn so far on the page. */
    public void flush() {
        endLine();
        if (stroke.pointCount() > 0) {
            Outline lines = stroke.build();
            stroke.clear();
            painter.vectors(lines);
        }
    }

    public static boolean isInRange(double x, double y) {
        return Math.abs(x) <= Instruction.MAX_VALUE && Math.abs(y) <= Instruction.MAX_VALUE;
    }

    /** Refuses a point outside the range of coordinates that the manual allows. */
    public static void requireInRange(double x, double y) {
        if (!isInRange(x, y)) {
            throw new CommandException("a point lies outside the range of plotter units");
        }
    }

    private void move(double newX, double newY) {
        requireInRange(newX, newY);
        Transform toSheet = cursor.frame();
        if (polygonMode) {
            polygon.add(toSheet.x(newX, newY), toSheet.y(newX, newY), down);
        } else if (down) {
            if (segments < 0 || stroke.pointCount() >= MAX_STROKE_POINTS) {
                startLine();
            }
            if (!isAt(newX, newY)) {
                stroke.lineTo(toSheet.x(newX, newY), toSheet.y(newX, newY));
                segments++;
            }
        } else if (!isAt(newX, newY)) {
            endLine();
        }
        cursor.moveTo(newX, newY);
        markReturnPoint();
    }

    /** A segment that is only a rounding error would still give its corner a direction. */
    private boolean isAt(double otherX, double otherY) {
        return Math.abs(otherX - x()) < SAME_PLACE && Math.abs(otherY - y()) < SAME_PLACE;
    }

    private void startLine() {
        if (stroke.pointCount() >= MIN_POINTS_TO_FLUSH) {
            flush();
        }
        stroke.moveTo(cursor.sheetX(), cursor.sheetY());
        lineStartX = x();
        lineStartY = y();
        segments = 0;
    }

    private void endLine() {
        if (segments == 0) {
            // The manual's dot is a vector one plotter unit long.
            Transform toSheet = cursor.frame();
            stroke.lineTo(toSheet.x(x() + 1, y()), toSheet.y(x() + 1, y()));
        } else if (segments > 2 && isAt(lineStartX, lineStartY)) {
            stroke.close();
        }
        segments = -1;
    }
}

package dev.platen.hpgl.internal;

import static dev.platen.hpgl.internal.CommandTable.Line.RESTARTS;

import dev.platen.hpgl.internal.syntax.Parameters;
import dev.platen.page.Box;
import dev.platen.spi.CommandException;
import dev.platen.spi.JobInput;

/** The configuration and status group (PCL 5 Technical Reference, chapter 19). */
final class ConfigurationCommands {
    private static final int ISOTROPIC = 1;
    private static final int POINT_FACTOR = 2;
    private static final double SMALLEST_FACTOR = 1e-9;

    private ConfigurationCommands() {}

    static void register(CommandTable table) {
        table.accept("CO", "Comment", (gl, in) -> comment(in));
        table.on("DF", "Default Values", (gl, in) -> gl.setDefaults());
        table.on("IN", "Initialize", (gl, in) -> gl.initialize());
        table.on("IP", "Input P1 and P2", RESTARTS, (gl, in) -> scalingPoints(gl.coordinates, in, 1, 1));
        table.on("IR", "Input Relative P1 and P2", RESTARTS, (gl, in) -> relativeScalingPoints(gl.coordinates, in));
        table.on("IW", "Input Window", RESTARTS, ConfigurationCommands::window);
        table.on("RO", "Rotate Coordinate System", RESTARTS, ConfigurationCommands::rotate);
        table.on("SC", "Scale", RESTARTS, (gl, in) -> gl.coordinates.setScale(in.hasNumber() ? scale(in) : null));
    }

    /** A comment that lacks its quotes runs to the semicolon or the end of the line. */
    private static void comment(Parameters in) {
        JobInput input = in.input();
        while (input.peek() == ' ') {
            input.read();
        }
        if (input.peek() != '"') {
            for (int b = input.peek(); b >= ' ' && b != ';'; b = input.peek()) {
                input.read();
            }
        }
    }

    private static void relativeScalingPoints(Coordinates coordinates, Parameters in) {
        scalingPoints(coordinates, in, coordinates.width() / 100, coordinates.height() / 100);
    }

    private static void scalingPoints(Coordinates coordinates, Parameters in, double unitX, double unitY) {
        if (!in.hasNumber()) {
            coordinates.defaultScalingPoints();
            return;
        }
        double x = in.real() * unitX;
        double y = in.real() * unitY;
        if (in.hasNumber()) {
            coordinates.setScalingPoints(x, y, in.real() * unitX, in.real() * unitY);
        } else {
            coordinates.setScalingPoints(x, y, x + coordinates.spanX(), y + coordinates.spanY());
        }
    }

    private static void window(PlotterState gl, Parameters in) {
        if (!in.hasNumber()) {
            gl.coordinates.setWindowToFrame();
            return;
        }
        Box window = Box.spanning(in.real(), in.real(), in.real(), in.real());
        // HP-GL/1 gives its window in plotter units even while scaling is on.
        boolean inPlotterUnits = gl.isPlotter() && gl.coordinates.isNearOnlyInPlotterUnits(window);
        gl.coordinates.setWindow(window, !inPlotterUnits);
    }

    private static void rotate(PlotterState gl, Parameters in) {
        int angle = in.integer(0);
        if (angle % 90 != 0) {
            throw new CommandException("the angle must be 0, 90, 180 or 270");
        }
        double x = gl.carriage.sheetX();
        double y = gl.carriage.sheetY();
        gl.coordinates.rotate(Math.floorMod(angle / 90, 4));
        gl.carriage.placeOnSheet(x, y);
    }

    private static Scale scale(Parameters in) {
        double xMin = in.real();
        double second = in.real();
        double yMin = in.real();
        double fourth = in.real();
        int type = in.within(0, POINT_FACTOR, 0);
        if (type == POINT_FACTOR) {
            requireExtent(second, fourth);
            return new Scale.PointFactor(xMin, second, yMin, fourth);
        }
        requireExtent(second - xMin, fourth - yMin);
        Scale.Anisotropic range = new Scale.Anisotropic(xMin, second, yMin, fourth);
        return type == ISOTROPIC ? new Scale.Isotropic(range, share(in), share(in)) : range;
    }

    private static double share(Parameters in) {
        return Math.max(0, Math.min(100, in.real(50))) / 100;
    }

    private static void requireExtent(double x, double y) {
        if (Math.abs(x) < SMALLEST_FACTOR || Math.abs(y) < SMALLEST_FACTOR) {
            throw new CommandException("a range or factor of zero gives user units no size");
        }
    }
}

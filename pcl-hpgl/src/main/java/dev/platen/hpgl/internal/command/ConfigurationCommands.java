package dev.platen.hpgl.internal.command;

import dev.platen.hpgl.internal.state.Coordinates;
import dev.platen.hpgl.internal.state.UserScale;
import dev.platen.hpgl.internal.syntax.Instruction;
import dev.platen.page.Box;
import dev.platen.page.Rotation;
import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;
import dev.platen.spi.JobInput;

/** The configuration and status group (PCL 5 Technical Reference, chapter 19). */
final class ConfigurationCommands {
    private static final int ISOTROPIC = 1;
    private static final int POINT_FACTOR = 2;
    private static final double MIN_FACTOR = 1e-9;

    private ConfigurationCommands() {}

    static void register(CommandTable<PlotterState, Instruction> table) {
        table.add(new CommandTable.Entry<>("CO", "Comment", CommandTable.Support.ACCEPTED, (gl, in) -> comment(in)));
        table.on("DF", "Default Values", (gl, in) -> gl.setDefaults());
        table.on("IN", "Initialize", (gl, in) -> gl.initialize());
        table.on("IP", "Input P1 and P2", (gl, in) -> scalingPoints(gl.coordinates, in, 1, 1));
        table.on("IR", "Input Relative P1 and P2", (gl, in) -> relativeScalingPoints(gl.coordinates, in));
        table.on("IW", "Input Window", ConfigurationCommands::window);
        table.on("RO", "Rotate Coordinate System", ConfigurationCommands::rotate);
        table.on("SC", "Scale", (gl, in) -> gl.coordinates.setScale(in.hasNumber() ? scale(in) : null));
    }

    /** A comment that lacks its quotes runs to the semicolon or the end of the line. */
    private static void comment(Instruction in) {
        JobInput input = in.input();
        input.skip(input.past(0, " "));
        if (input.peek() != '"') {
            for (int b = input.peek(); b >= ' ' && b != ';'; b = input.peek()) {
                input.read();
            }
        }
    }

    private static void relativeScalingPoints(Coordinates coordinates, Instruction in) {
        scalingPoints(coordinates, in, coordinates.width() / 100, coordinates.height() / 100);
    }

    private static void scalingPoints(Coordinates coordinates, Instruction in, double unitX, double unitY) {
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

    private static void window(PlotterState gl, Instruction in) {
        if (!in.hasNumber()) {
            gl.coordinates.setWindowToFrame();
            return;
        }
        Box window = Box.spanning(in.real(), in.real(), in.real(), in.real());
        // HP-GL/1 gives its window in plotter units even while scaling is on.
        boolean inPlotterUnits = gl.isPlotter() && gl.coordinates.isNearOnlyInPlotterUnits(window);
        gl.coordinates.setWindow(window, !inPlotterUnits);
    }

    private static void rotate(PlotterState gl, Instruction in) {
        int angle = in.integer(0);
        if (angle % 90 != 0) {
            throw new CommandException("the angle must be 0, 90, 180 or 270");
        }
        double x = gl.coordinates.cursor().sheetX();
        double y = gl.coordinates.cursor().sheetY();
        gl.coordinates.rotate(Rotation.ofDegrees(angle));
        gl.pen.placeOnSheet(x, y);
    }

    private static UserScale scale(Instruction in) {
        double xMin = in.real();
        double second = in.real();
        double yMin = in.real();
        double fourth = in.real();
        int type = in.within(0, POINT_FACTOR, 0);
        if (type == POINT_FACTOR) {
            requireExtent(second, fourth);
            return new UserScale.PointFactor(xMin, second, yMin, fourth);
        }
        requireExtent(second - xMin, fourth - yMin);
        UserScale.Anisotropic range = new UserScale.Anisotropic(xMin, second, yMin, fourth);
        return type == ISOTROPIC ? new UserScale.Isotropic(range, share(in), share(in)) : range;
    }

    private static double share(Instruction in) {
        return Math.max(0, Math.min(100, in.real(50))) / 100;
    }

    private static void requireExtent(double x, double y) {
        if (Math.abs(x) < MIN_FACTOR || Math.abs(y) < MIN_FACTOR) {
            throw new CommandException("a range or a scale factor cannot be 0");
        }
    }
}

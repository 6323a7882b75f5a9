package dev.platen.hpgl.internal.command;

import dev.platen.hpgl.internal.geometry.Arc;
import dev.platen.hpgl.internal.geometry.PointSink;
import dev.platen.hpgl.internal.state.PlotterPen;
import dev.platen.hpgl.internal.state.PolygonBuffer;
import dev.platen.hpgl.internal.syntax.Instruction;
import dev.platen.page.Box;
import dev.platen.page.FillRule;
import dev.platen.page.Transform;
import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;

/**
 * The polygon group (PCL 5 Technical Reference, chapter 21). Rectangles and wedges go through the polygon buffer, so EP
 * and FP can use them again, and none of them moves the pen.
 */
final class PolygonCommands {
    private PolygonCommands() {}

    static void register(CommandTable<PlotterState, Instruction> table) {
        table.on("EA", "Edge Rectangle Absolute", (gl, in) -> edgeRectangle(gl, in, false));
        table.on("EP", "Edge Polygon", (gl, in) -> gl.painter.edge(finished(gl).edges()));
        table.on("ER", "Edge Rectangle Relative", (gl, in) -> edgeRectangle(gl, in, true));
        table.on("EW", "Edge Wedge", (gl, in) -> gl.painter.edge(wedge(gl, in).edges()));
        table.on("FP", "Fill Polygon", PolygonCommands::fillPolygon);
        table.on("PM", "Polygon Mode", PolygonCommands::polygonMode);
        table.on("RA", "Fill Rectangle Absolute", (gl, in) -> gl.painter.fill(rectangle(gl, in, false)));
        table.on("RR", "Fill Rectangle Relative", (gl, in) -> gl.painter.fill(rectangle(gl, in, true)));
        table.on("WG", "Fill Wedge", (gl, in) -> gl.painter.fill(wedge(gl, in).area(), FillRule.EVEN_ODD));
    }

    /** Adds a slice of a circle as a closed subpolygon. A whole circle has no radius drawn. */
    static void addSector(PlotterState gl, PolygonBuffer polygon, Arc arc, double chordAngle) {
        PointSink vertices = vertices(gl, polygon);
        if (Math.abs(arc.sweep()) < Arc.FULL_TURN) {
            vertices.add(arc.centreX(), arc.centreY());
        }
        vertices.add(arc.centreX() + arc.fromX(), arc.centreY() + arc.fromY());
        arc.chords(chordAngle, vertices);
        polygon.close(true);
    }

    private static void polygonMode(PlotterState gl, Instruction in) {
        switch (in.within(0, 2, 0)) {
            case 0 -> gl.pen.beginPolygon();
            case 1 -> gl.pen.closeSubpolygon();
            default -> gl.pen.endPolygon();
        }
    }

    private static void fillPolygon(PlotterState gl, Instruction in) {
        FillRule rule = in.isOn(false) ? FillRule.NON_ZERO : FillRule.EVEN_ODD;
        gl.painter.fill(finished(gl).area(), rule);
    }

    private static PolygonBuffer finished(PlotterState gl) {
        gl.pen.endPolygon();
        return gl.polygon;
    }

    private static void edgeRectangle(PlotterState gl, Instruction in, boolean relative) {
        rectangle(gl, in, relative);
        gl.painter.edge(gl.polygon.edges());
    }

    private static Box rectangle(PlotterState gl, Instruction in, boolean relative) {
        double x = gl.pen.userX();
        double y = gl.pen.userY();
        double cornerX = in.real() + (relative ? x : 0);
        double cornerY = in.real() + (relative ? y : 0);
        PointSink vertices = vertices(gl, emptied(gl));
        vertices.add(x, y);
        vertices.add(cornerX, y);
        vertices.add(cornerX, cornerY);
        vertices.add(x, cornerY);
        gl.polygon.close(true);
        return gl.polygon.area().bounds();
    }

    private static PolygonBuffer wedge(PlotterState gl, Instruction in) {
        double radius = in.real();
        double start = in.clamped();
        double sweep = Math.max(-Arc.FULL_TURN, Math.min(Arc.FULL_TURN, in.real()));
        Arc arc = Arc.polar(gl.pen.userX(), gl.pen.userY(), radius, start, sweep);
        addSector(gl, emptied(gl), arc, gl.chordAngle(in, arc));
        return gl.polygon;
    }

    private static PolygonBuffer emptied(PlotterState gl) {
        if (gl.pen.isInPolygonMode()) {
            throw new CommandException("it is not allowed in polygon mode");
        }
        gl.polygon.clear();
        return gl.polygon;
    }

    /** Takes points in current units. One that is out of range empties the polygon. */
    private static PointSink vertices(PlotterState gl, PolygonBuffer polygon) {
        Transform units = gl.coordinates.fromUser();
        Transform toSheet = gl.coordinates.toSheet();
        return (userX, userY) -> {
            double x = units.x(userX, userY);
            double y = units.y(userX, userY);
            if (!PlotterPen.isInRange(x, y)) {
                polygon.clear();
            }
            PlotterPen.requireInRange(x, y);
            polygon.add(toSheet.x(x, y), toSheet.y(x, y), true);
        };
    }
}

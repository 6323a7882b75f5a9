package dev.platen.hpgl.internal;

import dev.platen.hpgl.internal.geometry.Arc;
import dev.platen.hpgl.internal.geometry.Points;
import dev.platen.hpgl.internal.syntax.Parameters;
import dev.platen.page.Box;
import dev.platen.page.FillRule;
import dev.platen.page.Transform;
import dev.platen.spi.CommandException;

/**
 * The polygon group (PCL 5 Technical Reference, chapter 21). Rectangles and wedges go through the polygon buffer, so EP
 * and FP can use them again, and none of them moves the pen.
 */
final class PolygonCommands {
    private PolygonCommands() {}

    static void register(CommandTable table) {
        table.on("EA", "Edge Rectangle Absolute", (gl, in) -> edgeRectangle(gl, in, false));
        table.on("EP", "Edge Polygon", (gl, in) -> gl.ink.edge(finished(gl).edges()));
        table.on("ER", "Edge Rectangle Relative", (gl, in) -> edgeRectangle(gl, in, true));
        table.on("EW", "Edge Wedge", (gl, in) -> gl.ink.edge(wedge(gl, in).edges()));
        table.on("FP", "Fill Polygon", PolygonCommands::fillPolygon);
        table.on("PM", "Polygon Mode", PolygonCommands::polygonMode);
        table.on("RA", "Fill Rectangle Absolute", (gl, in) -> gl.ink.fill(rectangle(gl, in, false)));
        table.on("RR", "Fill Rectangle Relative", (gl, in) -> gl.ink.fill(rectangle(gl, in, true)));
        table.on("WG", "Fill Wedge", (gl, in) -> gl.ink.fill(wedge(gl, in).area(), FillRule.EVEN_ODD));
    }

    /** Adds a slice of a circle as a closed subpolygon. A whole circle has no radius drawn. */
    static void addSector(PlotterState gl, Polygon polygon, Arc arc, double chordAngle) {
        Points vertices = vertices(gl, polygon);
        if (Math.abs(arc.sweep()) < Arc.FULL_TURN) {
            vertices.add(arc.centreX(), arc.centreY());
        }
        vertices.add(arc.centreX() + arc.fromX(), arc.centreY() + arc.fromY());
        arc.chords(chordAngle, vertices);
        polygon.close(true);
    }

    private static void polygonMode(PlotterState gl, Parameters in) {
        switch (in.within(0, 2, 0)) {
            case 0 -> gl.carriage.beginPolygon();
            case 1 -> gl.carriage.closeSubpolygon();
            default -> gl.carriage.endPolygon();
        }
    }

    private static void fillPolygon(PlotterState gl, Parameters in) {
        FillRule rule = in.isOn(false) ? FillRule.NON_ZERO : FillRule.EVEN_ODD;
        gl.ink.fill(finished(gl).area(), rule);
    }

    private static Polygon finished(PlotterState gl) {
        gl.carriage.endPolygon();
        return gl.polygon;
    }

    private static void edgeRectangle(PlotterState gl, Parameters in, boolean relative) {
        rectangle(gl, in, relative);
        gl.ink.edge(gl.polygon.edges());
    }

    private static Box rectangle(PlotterState gl, Parameters in, boolean relative) {
        double x = gl.carriage.userX();
        double y = gl.carriage.userY();
        double cornerX = in.real() + (relative ? x : 0);
        double cornerY = in.real() + (relative ? y : 0);
        Points vertices = vertices(gl, emptied(gl));
        vertices.add(x, y);
        vertices.add(cornerX, y);
        vertices.add(cornerX, cornerY);
        vertices.add(x, cornerY);
        gl.polygon.close(true);
        return gl.polygon.area().bounds();
    }

    private static Polygon wedge(PlotterState gl, Parameters in) {
        double radius = in.real();
        double start = in.clamped();
        double sweep = Math.max(-Arc.FULL_TURN, Math.min(Arc.FULL_TURN, in.real()));
        Arc arc = Arc.polar(gl.carriage.userX(), gl.carriage.userY(), radius, start, sweep);
        addSector(gl, emptied(gl), arc, VectorCommands.chordAngle(gl, in, arc));
        return gl.polygon;
    }

    private static Polygon emptied(PlotterState gl) {
        if (gl.carriage.isInPolygonMode()) {
            throw new CommandException("it is not allowed in polygon mode");
        }
        gl.polygon.clear();
        return gl.polygon;
    }

    /** Takes points in current units. One that is out of range empties the polygon. */
    private static Points vertices(PlotterState gl, Polygon polygon) {
        Transform units = gl.coordinates.fromUser();
        Transform toSheet = gl.coordinates.toSheet();
        return (userX, userY) -> {
            double x = units.x(userX, userY);
            double y = units.y(userX, userY);
            try {
                Carriage.requireInRange(x, y);
            } catch (CommandException e) {
                polygon.clear();
                throw e;
            }
            polygon.add(toSheet.x(x, y), toSheet.y(x, y), true);
        };
    }
}

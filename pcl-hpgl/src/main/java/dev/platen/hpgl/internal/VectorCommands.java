package dev.platen.hpgl.internal;

import static dev.platen.hpgl.internal.CommandTable.Line.CONTINUES;

import dev.platen.hpgl.internal.geometry.Arc;
import dev.platen.hpgl.internal.geometry.Bezier;
import dev.platen.hpgl.internal.syntax.EncodedPolyline;
import dev.platen.hpgl.internal.syntax.Parameters;
import dev.platen.page.Transform;

/** The vector group (PCL 5 Technical Reference, chapter 20). */
final class VectorCommands {
    private static final double DEFAULT_CHORD_ANGLE = 5;

    /** How far the chords of a Bézier curve may stray, in plotter units. */
    private static final double FLATNESS = 0.25;

    private VectorCommands() {}

    static void register(CommandTable table) {
        table.on("AA", "Arc Absolute", CONTINUES, (gl, in) -> arc(gl, in, 0, 0));
        table.on("AR", "Arc Relative", CONTINUES, (gl, in) -> arc(gl, in, gl.carriage.userX(), gl.carriage.userY()));
        table.on("AT", "Absolute Arc Three Point", CONTINUES, (gl, in) -> threePointArc(gl, in, false));
        table.on("BR", "Bezier Relative", CONTINUES, (gl, in) -> curves(gl, in, true));
        table.on("BZ", "Bezier Absolute", CONTINUES, (gl, in) -> curves(gl, in, false));
        table.on("CI", "Circle", VectorCommands::circle);
        table.on("PA", "Plot Absolute", CONTINUES, (gl, in) -> plot(gl, in, false));
        table.on("PD", "Pen Down", CONTINUES, VectorCommands::penDown);
        table.on("PE", "Polyline Encoded", CONTINUES, VectorCommands::encoded);
        table.on("PR", "Plot Relative", CONTINUES, (gl, in) -> plot(gl, in, true));
        table.on("PU", "Pen Up", CONTINUES, VectorCommands::penUp);
        table.on("RT", "Relative Arc Three Point", CONTINUES, (gl, in) -> threePointArc(gl, in, true));
    }

    /** Reads the last parameter of an arc, which CT may have turned from an angle into a distance. */
    static double chordAngle(PlotterState gl, Parameters in, Arc arc) {
        if (!in.hasNumber()) {
            return DEFAULT_CHORD_ANGLE;
        }
        return gl.chordsByDeviation ? arc.chordAngleFor(Math.abs(in.real())) : in.clamped();
    }

    private static void penDown(PlotterState gl, Parameters in) {
        gl.carriage.lower();
        plot(gl, in, gl.relative);
    }

    private static void penUp(PlotterState gl, Parameters in) {
        gl.carriage.raise();
        plot(gl, in, gl.relative);
    }

    private static void plot(PlotterState gl, Parameters in, boolean relative) {
        gl.relative = relative;
        while (in.hasNumber()) {
            plotPoint(gl, in.real(), in.real(), relative);
        }
    }

    private static void plotPoint(PlotterState gl, double x, double y, boolean relative) {
        if (relative) {
            gl.carriage.moveBy(x, y);
        } else {
            gl.carriage.moveTo(x, y);
        }
        if (gl.labels.hasSymbol() && !gl.carriage.isInPolygonMode()) {
            gl.carriage.flush();
            gl.labels.printSymbol();
        }
    }

    private static void arc(PlotterState gl, Parameters in, double originX, double originY) {
        double x = originX + in.real();
        double y = originY + in.real();
        draw(gl, in, new Arc(x, y, gl.carriage.userX() - x, gl.carriage.userY() - y, in.clamped()));
    }

    private static void threePointArc(PlotterState gl, Parameters in, boolean relative) {
        double x = gl.carriage.userX();
        double y = gl.carriage.userY();
        double viaX = in.real() + (relative ? x : 0);
        double viaY = in.real() + (relative ? y : 0);
        double endX = in.real() + (relative ? x : 0);
        double endY = in.real() + (relative ? y : 0);
        Arc arc = Arc.through(x, y, viaX, viaY, endX, endY);
        if (arc != null) {
            draw(gl, in, arc);
        }
        gl.carriage.moveTo(endX, endY);
    }

    private static void draw(PlotterState gl, Parameters in, Arc arc) {
        startCurve(gl);
        arc.chords(chordAngle(gl, in, arc), gl.carriage::moveTo);
    }

    private static void curves(PlotterState gl, Parameters in, boolean relative) {
        Transform units = gl.coordinates.fromUser();
        double tolerance = FLATNESS / Math.max(Math.abs(units.a()), Math.abs(units.d()));
        while (in.hasNumber()) {
            double x = gl.carriage.userX();
            double y = gl.carriage.userY();
            double dx = relative ? x : 0;
            double dy = relative ? y : 0;
            Bezier curve = new Bezier(
                    x,
                    y,
                    dx + in.real(),
                    dy + in.real(),
                    dx + in.real(),
                    dy + in.real(),
                    dx + in.real(),
                    dy + in.real());
            startCurve(gl);
            curve.chords(tolerance, gl.carriage::moveTo);
        }
    }

    /** A curve that opens a subpolygon starts at the pen, not at the end of its first chord. */
    private static void startCurve(PlotterState gl) {
        if (gl.carriage.isInPolygonMode() && !gl.polygon.isStarted()) {
            gl.carriage.moveBy(0, 0);
        }
    }

    /** A circle is drawn with the pen up or down, and in polygon mode is a subpolygon of its own. */
    private static void circle(PlotterState gl, Parameters in) {
        Arc arc = new Arc(gl.carriage.userX(), gl.carriage.userY(), in.real(), 0, Arc.FULL_TURN);
        if (gl.carriage.isInPolygonMode()) {
            gl.polygon.close(gl.carriage.isDown());
            PolygonCommands.addSector(gl, gl.polygon, arc, chordAngle(gl, in, arc));
        } else {
            gl.circle.clear();
            PolygonCommands.addSector(gl, gl.circle, arc, chordAngle(gl, in, arc));
            gl.ink.edge(gl.circle.edges());
        }
    }

    private static void encoded(PlotterState gl, Parameters in) {
        try {
            EncodedPolyline.read(in.input(), new Encoded(gl));
        } finally {
            in.skipThrough(';');
        }
    }

    /** PE leaves the pen up or down as its last move had it, and the plotting mode as it was. */
    private record Encoded(PlotterState gl) implements EncodedPolyline.Listener {
        @Override
        public void selectPen(int pen) {
            if (!gl.carriage.isInPolygonMode()) {
                gl.carriage.flush();
                gl.lines.clearResidue();
                gl.pens.select(pen);
            }
        }

        @Override
        public void plot(double x, double y, boolean absolute, boolean penUp) {
            if (penUp) {
                gl.carriage.raise();
            } else {
                gl.carriage.lower();
            }
            plotPoint(gl, x, y, !absolute);
        }
    }
}

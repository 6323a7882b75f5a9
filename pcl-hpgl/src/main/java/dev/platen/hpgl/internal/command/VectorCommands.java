package dev.platen.hpgl.internal.command;

import dev.platen.hpgl.internal.geometry.Arc;
import dev.platen.hpgl.internal.geometry.Bezier;
import dev.platen.hpgl.internal.label.LabelStyle;
import dev.platen.hpgl.internal.syntax.EncodedPolyline;
import dev.platen.hpgl.internal.syntax.Instruction;
import dev.platen.page.Transform;
import dev.platen.spi.CommandTable;

/** The vector group (PCL 5 Technical Reference, chapter 20). */
final class VectorCommands {
    /** How far the chords of a Bézier curve may stray, in plotter units. */
    private static final double FLATNESS = 0.25;

    private VectorCommands() {}

    static void register(CommandTable<PlotterState, Instruction> table) {
        table.on("AA", "Arc Absolute", (gl, in) -> arc(gl, in, 0, 0));
        table.on("AR", "Arc Relative", (gl, in) -> arc(gl, in, gl.pen.userX(), gl.pen.userY()));
        table.on("AT", "Absolute Arc Three Point", (gl, in) -> threePointArc(gl, in, false));
        table.on("BR", "Bezier Relative", (gl, in) -> curves(gl, in, true));
        table.on("BZ", "Bezier Absolute", (gl, in) -> curves(gl, in, false));
        table.on("CI", "Circle", VectorCommands::circle);
        table.on("PA", "Plot Absolute", (gl, in) -> plot(gl, in, false));
        table.on("PD", "Pen Down", VectorCommands::penDown);
        table.on("PE", "Polyline Encoded", VectorCommands::encoded);
        table.on("PR", "Plot Relative", (gl, in) -> plot(gl, in, true));
        table.on("PU", "Pen Up", VectorCommands::penUp);
        table.on("RT", "Relative Arc Three Point", (gl, in) -> threePointArc(gl, in, true));
    }

    private static void penDown(PlotterState gl, Instruction in) {
        gl.pen.lower();
        plot(gl, in, gl.relative);
    }

    private static void penUp(PlotterState gl, Instruction in) {
        gl.pen.raise();
        plot(gl, in, gl.relative);
    }

    private static void plot(PlotterState gl, Instruction in, boolean relative) {
        gl.relative = relative;
        while (in.hasNumber()) {
            plotPoint(gl, in.real(), in.real(), relative);
        }
    }

    private static void plotPoint(PlotterState gl, double x, double y, boolean relative) {
        if (relative) {
            gl.pen.moveBy(x, y);
        } else {
            gl.pen.moveTo(x, y);
        }
        if (gl.labelStyle.symbol != LabelStyle.NO_SYMBOL && !gl.pen.isInPolygonMode()) {
            gl.pen.flush();
            gl.labels.printSymbol();
        }
    }

    private static void arc(PlotterState gl, Instruction in, double originX, double originY) {
        double x = originX + in.real();
        double y = originY + in.real();
        draw(gl, in, new Arc(x, y, gl.pen.userX() - x, gl.pen.userY() - y, in.clamped()));
    }

    private static void threePointArc(PlotterState gl, Instruction in, boolean relative) {
        double x = gl.pen.userX();
        double y = gl.pen.userY();
        double viaX = in.real() + (relative ? x : 0);
        double viaY = in.real() + (relative ? y : 0);
        double endX = in.real() + (relative ? x : 0);
        double endY = in.real() + (relative ? y : 0);
        Arc arc = Arc.through(x, y, viaX, viaY, endX, endY);
        if (arc != null) {
            draw(gl, in, arc);
        }
        gl.pen.moveTo(endX, endY);
    }

    private static void draw(PlotterState gl, Instruction in, Arc arc) {
        startCurve(gl);
        arc.chords(gl.chordAngle(in, arc), gl.pen::moveTo);
    }

    private static void curves(PlotterState gl, Instruction in, boolean relative) {
        Transform units = gl.coordinates.fromUser();
        double tolerance = FLATNESS / Math.max(Math.abs(units.a()), Math.abs(units.d()));
        while (in.hasNumber()) {
            double x = gl.pen.userX();
            double y = gl.pen.userY();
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
            curve.chords(tolerance, gl.pen::moveTo);
        }
    }

    /** A curve that opens a subpolygon starts at the pen, not at the end of its first chord. */
    private static void startCurve(PlotterState gl) {
        if (gl.pen.isInPolygonMode() && !gl.polygon.isStarted()) {
            gl.pen.moveBy(0, 0);
        }
    }

    /** A circle is drawn with the pen up or down, and in polygon mode is a subpolygon of its own. */
    private static void circle(PlotterState gl, Instruction in) {
        Arc arc = new Arc(gl.pen.userX(), gl.pen.userY(), in.real(), 0, Arc.FULL_TURN);
        if (gl.pen.isInPolygonMode()) {
            gl.polygon.close(gl.pen.isDown());
            PolygonCommands.addSector(gl, gl.polygon, arc, gl.chordAngle(in, arc));
        } else {
            gl.circle.clear();
            PolygonCommands.addSector(gl, gl.circle, arc, gl.chordAngle(in, arc));
            gl.painter.edge(gl.circle.edges());
        }
    }

    private static void encoded(PlotterState gl, Instruction in) {
        try {
            EncodedPolyline.read(in.input(), new EncodedMoves(gl));
        } finally {
            in.skipThrough(';');
        }
    }

    /** PE leaves the pen up or down as its last move had it, and the plotting mode as it was. */
    private record EncodedMoves(PlotterState gl) implements EncodedPolyline.Listener {
        @Override
        public void selectPen(int pen) {
            if (!gl.pen.isInPolygonMode()) {
                gl.pen.flush();
                gl.lines.clearResidue();
                gl.pens.selected = pen;
            }
        }

        @Override
        public void plot(double x, double y, boolean absolute, boolean penUp) {
            if (penUp) {
                gl.pen.raise();
            } else {
                gl.pen.lower();
            }
            plotPoint(gl, x, y, !absolute);
        }
    }
}

package dev.platen.hpgl.internal;

import dev.platen.Paper;
import dev.platen.hpgl.internal.syntax.Parameters;
import dev.platen.page.Outline;

/** The technical graphics extension of HP-GL/2, and the commands of HP-GL/1 that are not about characters. */
final class PlotterCommands {
    static final double DEFAULT_TICK = 0.5;

    /** On an HP 7475A a lone parameter of PS is a paper code: below 4 for A3, and up to this for A4. */
    private static final int LAST_PAPER_CODE = 127;

    private static final int FIRST_A4_CODE = 4;

    private static final String QUIET = """
            AP Automatic Pen Operations
            AS Acceleration Select
            CC Character Chord Angle
            CM Character Selection Mode
            CV Curved Line Generator
            DC Digitize Clear
            DP Digitize Point
            DS Designate Character Set into Slot
            EC Enable Cutter
            FS Force Select
            GC Group Count
            GM Graphics Memory
            GP Group Pen
            IC Input Character
            IM Input Mask
            IV Invoke Character Slot
            KY Define Key
            MG Message
            MT Media Type
            NR Not Ready
            OA Output Actual Position
            OB Output Box
            OC Output Commanded Position
            OD Output Digitized Point
            OE Output Error
            OF Output Factors
            OG Output Group Count
            OH Output Hard-Clip Limits
            OI Output Identification
            OK Output Key
            OL Output Label Length
            OO Output Options
            OP Output P1 and P2
            OS Output Status
            OT Output Carousel Type
            OW Output Window
            PT Pen Thickness
            QL Quality Level
            SG Select Pen Group
            ST Sort
            UF User-Defined Fill
            VA Adaptive Velocity
            VN Normal Velocity
            VS Velocity Select
            """;

    private PlotterCommands() {}

    static void register(CommandTable table) {
        table.onPlotters("AF", "Advance Full Page", PlotterCommands::advance);
        table.onPlotters("AH", "Advance Half Page", PlotterCommands::advance);
        table.onPlotters("BP", "Begin Plot", PlotterCommands::beginPlot);
        table.onPlotters("CT", "Chord Tolerance Mode", (gl, in) -> gl.chordsByDeviation = in.isOn(false));
        table.onPlotters("FR", "Frame Advance", PlotterCommands::advance);
        table.onPlotters("PG", "Advance Page", PlotterCommands::advance);
        table.onPlotters("PS", "Plot Size", PlotterCommands::plotSize);
        table.onPlotters("RP", "Replot", PlotterCommands::advance);
        table.onPlotters("TL", "Tick Length", PlotterCommands::tickLength);
        table.onPlotters("XT", "X Tick", (gl, in) -> tick(gl, 0, gl.coordinates.spanY() / 100));
        table.onPlotters("YT", "Y Tick", (gl, in) -> tick(gl, gl.coordinates.spanX() / 100, 0));
        table.accept("WD", "Write to Display", (gl, in) -> in.skipThrough(gl.labels.style().terminator));
        for (String line : QUIET.split("\n", 0)) {
            table.accept(line.substring(0, 2), line.substring(3));
        }
    }

    private static void advance(PlotterState gl, Parameters in) {
        gl.media().advance();
        gl.carriage.raise();
        gl.home();
    }

    private static void beginPlot(PlotterState gl, Parameters in) {
        gl.media().advance();
        gl.initialize();
    }

    private static void plotSize(PlotterState gl, Parameters in) {
        boolean given = in.hasNumber();
        double length = in.real(0);
        double width = in.real(0);
        if (given && width == 0 && length <= LAST_PAPER_CODE) {
            boolean small = length >= FIRST_A4_CODE;
            gl.media()
                    .setPlotSize(
                            small ? Paper.A4.height() : 2 * Paper.A4.width(),
                            small ? Paper.A4.width() : Paper.A4.height());
        } else {
            gl.media().setPlotSize(Math.max(0, length) * Coordinates.UNIT, Math.max(0, width) * Coordinates.UNIT);
        }
        gl.defaultFrame();
    }

    /** With one parameter a tick has no negative side. */
    private static void tickLength(PlotterState gl, Parameters in) {
        double absent = in.hasNumber() ? 0 : DEFAULT_TICK;
        gl.positiveTick = in.clamped(absent);
        gl.negativeTick = in.clamped(absent);
    }

    private static void tick(PlotterState gl, double unitX, double unitY) {
        double x = gl.carriage.x();
        double y = gl.carriage.y();
        Outline tick = Outline.builder()
                .moveTo(x - gl.negativeTick * unitX, y - gl.negativeTick * unitY)
                .lineTo(x + gl.positiveTick * unitX, y + gl.positiveTick * unitY)
                .build();
        gl.ink.solidLine(tick.transformed(gl.coordinates.toSheet()));
    }
}

package dev.platen.hpgl.internal.command;

import dev.platen.Paper;
import dev.platen.hpgl.internal.state.Coordinates;
import dev.platen.hpgl.internal.syntax.Instruction;
import dev.platen.page.Outline;
import dev.platen.spi.CommandTable;

/** The technical graphics extension of HP-GL/2, and the commands of HP-GL/1 that are not about characters. */
final class PlotterCommands {
    /** On an HP 7475A a lone parameter of PS is a paper code: below 4 for A3, and up to this for A4. */
    private static final int LAST_PAPER_CODE = 127;

    private static final int FIRST_A4_CODE = 4;

    private static final String WITHOUT_EFFECT = """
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

    static void register(CommandTable<PlotterState, Instruction> table) {
        table.on("AF", "Advance Full Page", new PlotterOnly(PlotterCommands::advance));
        table.on("AH", "Advance Half Page", new PlotterOnly(PlotterCommands::advance));
        table.on("BP", "Begin Plot", new PlotterOnly(PlotterCommands::beginPlot));
        table.on("CT", "Chord Tolerance Mode", new PlotterOnly((gl, in) -> gl.chordsByDeviation = in.isOn(false)));
        table.on("FR", "Frame Advance", new PlotterOnly(PlotterCommands::advance));
        table.on("PG", "Advance Page", new PlotterOnly(PlotterCommands::advance));
        table.on("PS", "Plot Size", new PlotterOnly(PlotterCommands::plotSize));
        table.on("RP", "Replot", new PlotterOnly(PlotterCommands::advance));
        table.on("TL", "Tick Length", new PlotterOnly(PlotterCommands::tickLength));
        table.on("XT", "X Tick", new PlotterOnly((gl, in) -> tick(gl, 0, gl.coordinates.spanY() / 100)));
        table.on("YT", "Y Tick", new PlotterOnly((gl, in) -> tick(gl, gl.coordinates.spanX() / 100, 0)));
        table.add(new CommandTable.Entry<>(
                "WD",
                "Write to Display",
                CommandTable.Support.ACCEPTED,
                (gl, in) -> in.skipThrough(gl.labelStyle.terminator)));
        for (String line : WITHOUT_EFFECT.split("\n", 0)) {
            table.accept(line.substring(0, 2), line.substring(3));
        }
    }

    private static void advance(PlotterState gl, Instruction in) {
        gl.paper().advance(gl.painter.page());
        gl.pen.raise();
        gl.home();
    }

    private static void beginPlot(PlotterState gl, Instruction in) {
        gl.paper().advance(gl.painter.page());
        gl.initialize();
    }

    private static void plotSize(PlotterState gl, Instruction in) {
        boolean given = in.hasNumber();
        double length = in.real(0);
        double width = in.real(0);
        if (given && width == 0 && length <= LAST_PAPER_CODE) {
            boolean small = length >= FIRST_A4_CODE;
            gl.paper()
                    .setPlotSize(
                            small ? Paper.A4.height() : 2 * Paper.A4.width(),
                            small ? Paper.A4.width() : Paper.A4.height());
        } else {
            gl.paper().setPlotSize(Math.max(0, length) * Coordinates.UNIT, Math.max(0, width) * Coordinates.UNIT);
        }
        gl.defaultFrame();
    }

    /** With one parameter a tick has no negative side. */
    private static void tickLength(PlotterState gl, Instruction in) {
        double absent = in.hasNumber() ? 0 : PlotterState.DEFAULT_TICK;
        gl.positiveTick = in.clamped(absent);
        gl.negativeTick = in.clamped(absent);
    }

    private static void tick(PlotterState gl, double unitX, double unitY) {
        double x = gl.pen.x();
        double y = gl.pen.y();
        Outline tick = Outline.builder()
                .moveTo(x - gl.negativeTick * unitX, y - gl.negativeTick * unitY)
                .lineTo(x + gl.positiveTick * unitX, y + gl.positiveTick * unitY)
                .build();
        gl.painter.solidLine(tick.transformed(gl.coordinates.toSheet()));
    }
}

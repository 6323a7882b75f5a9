package dev.platen.hpgl.internal.command;

import dev.platen.hpgl.internal.label.LabelOrigin;
import dev.platen.hpgl.internal.label.LabelPrinter;
import dev.platen.hpgl.internal.label.LabelStyle;
import dev.platen.hpgl.internal.label.LabelStyle.Extent;
import dev.platen.hpgl.internal.label.LabelStyle.FillMode;
import dev.platen.hpgl.internal.label.TextPath;
import dev.platen.hpgl.internal.state.Coordinates;
import dev.platen.hpgl.internal.syntax.Instruction;
import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;
import dev.platen.spi.JobInput;
import java.util.List;

/** The commands of the character group that print and place labels (PCL 5 Technical Reference, chapter 23). */
final class CharacterCommands {
    private static final double PER_CENTIMETRE = 10 * Coordinates.PER_MILLIMETRE;
    private static final Extent DEFAULT_RELATIVE_SIZE = new Extent(0.75, 1.5, true);

    private CharacterCommands() {}

    static void register(CommandTable<PlotterState, Instruction> table) {
        table.on("CF", "Character Fill Mode", (gl, in) -> fillMode(gl.labelStyle, in));
        table.on("CP", "Character Plot", (gl, in) -> characterPlot(gl.labels, in));
        table.on("DI", "Absolute Direction", (gl, in) -> direction(gl, in, false));
        table.on("DR", "Relative Direction", (gl, in) -> direction(gl, in, true));
        table.on("DT", "Define Label Terminator", (gl, in) -> terminator(gl.labelStyle, in));
        table.on("DV", "Define Variable Text Path", CharacterCommands::textPath);
        table.on("ES", "Extra Space", (gl, in) -> extraSpace(gl.labelStyle, in));
        table.on("LB", "Label", (gl, in) -> gl.labels.print(in));
        table.on("LM", "Label Mode", (gl, in) -> labelMode(gl.labelStyle, in));
        table.on("LO", "Label Origin", CharacterCommands::labelOrigin);
        table.on("SI", "Absolute Character Size", (gl, in) -> absoluteSize(gl.labelStyle, in));
        table.on("SL", "Character Slant", (gl, in) -> gl.labelStyle.slant = in.clamped(0));
        table.on("SR", "Relative Character Size", (gl, in) -> relativeSize(gl.labelStyle, in));
        table.on("TD", "Transparent Data", (gl, in) -> gl.labelStyle.transparentData = in.isOn(false));
        table.on("BL", "Buffer Label", new PlotterOnly((gl, in) -> gl.labels.buffer(in)));
        table.on("PB", "Print Buffered Label", new PlotterOnly((gl, in) -> gl.labels.printBuffered()));
        table.on("UC", "User-Defined Character", new PlotterOnly((gl, in) -> gl.labels.printUserCharacter(in)));
    }

    private static void fillMode(LabelStyle style, Instruction in) {
        int usualPen = in.hasNumber() ? LabelStyle.SELECTED_PEN : 0;
        style.fillMode = List.of(FillMode.values()).get(in.within(0, 3, 0));
        style.edgePen = in.within(0, Integer.MAX_VALUE, usualPen);
    }

    private static void characterPlot(LabelPrinter labels, Instruction in) {
        if (in.hasNumber()) {
            labels.move(in.clamped(), in.clamped());
        } else {
            labels.newLine();
        }
    }

    private static void direction(PlotterState gl, Instruction in, boolean relative) {
        Extent direction =
                in.hasNumber() ? new Extent(in.clamped(), in.clamped(), relative) : new Extent(1, 0, relative);
        if (direction.x() == 0 && direction.y() == 0) {
            throw new CommandException("run and rise cannot both be 0");
        }
        gl.labelStyle.direction = direction;
        gl.pen.markReturnPoint();
    }

    /** NUL, line feed, ESC and the semicolon cannot be terminators, so they stand for no parameter. */
    private static void terminator(LabelStyle style, Instruction in) {
        int b = in.input().peek();
        boolean given = b != ';' && b != '\n' && b != 0 && b != JobInput.ESC && b != JobInput.END;
        // The end of a line in a file without semicolons is not a choice of CR.
        given &= !in.input().matches(0, "\r\n");
        style.terminator = given ? in.input().read() : LabelStyle.ETX;
        style.printsTerminator = !in.isOn(true);
    }

    private static void textPath(PlotterState gl, Instruction in) {
        LabelStyle style = gl.labelStyle;
        style.path = List.of(TextPath.values()).get(in.within(0, 3, 0));
        style.reverseLineFeed = in.isOn(false);
        gl.pen.markReturnPoint();
    }

    private static void extraSpace(LabelStyle style, Instruction in) {
        style.extraSpace = in.clamped(0);
        style.extraLine = in.clamped(0);
    }

    private static void labelMode(LabelStyle style, Instruction in) {
        int mode = Math.max(0, Math.min(3, in.integer(0)));
        if (mode != style.mode) {
            style.symbol = LabelStyle.NO_SYMBOL;
        }
        style.mode = mode;
        style.row = Math.max(0, Math.min(255, in.integer(0)));
    }

    private static void labelOrigin(PlotterState gl, Instruction in) {
        int position = in.integer(1);
        if (!LabelOrigin.exists(position)) {
            throw new CommandException("the position must be from 1 to 9, from 11 to 19, or 21");
        }
        gl.labelStyle.origin = new LabelOrigin(position);
        gl.pen.markReturnPoint();
    }

    private static void absoluteSize(LabelStyle style, Instruction in) {
        style.size = in.hasNumber() ? size(in.clamped() * PER_CENTIMETRE, in.clamped() * PER_CENTIMETRE, false) : null;
    }

    private static void relativeSize(LabelStyle style, Instruction in) {
        style.size = in.hasNumber() ? size(in.clamped(), in.clamped(), true) : DEFAULT_RELATIVE_SIZE;
    }

    private static Extent size(double width, double height, boolean relative) {
        if (width == 0 || height == 0) {
            throw new CommandException("a character's width and height cannot be 0");
        }
        return new Extent(width, height, relative);
    }
}

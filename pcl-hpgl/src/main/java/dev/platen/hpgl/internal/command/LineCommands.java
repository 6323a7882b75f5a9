package dev.platen.hpgl.internal.command;

import dev.platen.hpgl.internal.geometry.DashPattern;
import dev.platen.hpgl.internal.state.LineStyle;
import dev.platen.hpgl.internal.state.PenPalette;
import dev.platen.hpgl.internal.syntax.Instruction;
import dev.platen.page.Pen;
import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;
import java.util.Arrays;
import java.util.List;

/** The commands of the line and fill attributes group that shape lines (PCL 5 Technical Reference, chapter 22). */
final class LineCommands {
    private static final int PREVIOUS_TYPE = 99;
    private static final int MAX_GAPS = 20;
    private static final List<Pen.Cap> ENDS = List.of(Pen.Cap.BUTT, Pen.Cap.SQUARE, Pen.Cap.TRIANGULAR, Pen.Cap.ROUND);
    private static final List<Pen.Join> JOINS =
            List.of(Pen.Join.MITER, Pen.Join.MITER, Pen.Join.TRIANGULAR, Pen.Join.ROUND, Pen.Join.BEVEL, Pen.Join.NONE);

    private LineCommands() {}

    static void register(CommandTable<PlotterState, Instruction> table) {
        table.on("LA", "Line Attributes", (gl, in) -> attributes(gl.lines, in));
        table.on("LT", "Line Type", LineCommands::lineType);
        table.on("PW", "Pen Width", (gl, in) -> penWidth(gl.pens, in));
        table.on("SM", "Symbol Mode", (gl, in) -> gl.labels.readSymbol(in.input()));
        table.on("SP", "Select Pen", (gl, in) -> gl.pens.selected = in.within(0, Integer.MAX_VALUE, 0));
        table.on("UL", "User-Defined Line Type", (gl, in) -> userLineType(gl.lines, in));
        table.on("WU", "Pen Width Unit Selection", (gl, in) -> gl.pens.setRelativeWidths(in.isOn(false)));
    }

    private static void attributes(LineStyle lines, Instruction in) {
        if (!in.hasNumber()) {
            lines.defaultAttributes();
        }
        while (in.hasNumber()) {
            switch (in.within(1, 3)) {
                case 1 -> lines.ends = ENDS.get(in.within(1, ENDS.size()) - 1);
                case 2 -> lines.joins = JOINS.get(in.within(1, JOINS.size()) - 1);
                default -> lines.miterLimit = Math.max(1, in.clamped());
            }
        }
    }

    /** A length or mode that is left out stays as it was. */
    private static void lineType(PlotterState gl, Instruction in) {
        LineStyle lines = gl.lines;
        if (!in.hasNumber()) {
            lines.suspend(gl.pen.x(), gl.pen.y());
            return;
        }
        int type = in.integer();
        if (type == PREVIOUS_TYPE) {
            lines.resume(gl.pen.x(), gl.pen.y());
            return;
        }
        double length = in.clamped(lines.patternLength);
        if (Math.abs(type) > LineStyle.TYPES || length <= 0) {
            throw new CommandException("the type must be from -8 to 8 or 99, and its length above 0");
        }
        lines.metricLength = in.isOn(lines.metricLength);
        lines.patternLength = length;
        lines.type = type;
        lines.clearResidue();
    }

    private static void penWidth(PenPalette pens, Instruction in) {
        double width = in.clamped(pens.defaultWidth());
        if (width < 0) {
            throw new CommandException("a width cannot be negative");
        } else if (in.hasNumber()) {
            pens.setWidth(in.within(0, pens.count() - 1), width);
        } else {
            pens.setAllWidths(width);
        }
    }

    private static void userLineType(LineStyle lines, Instruction in) {
        if (!in.hasNumber()) {
            lines.defaultPatterns();
            return;
        }
        int index = Math.abs(in.within(-LineStyle.TYPES, LineStyle.TYPES));
        double[] gaps = new double[MAX_GAPS];
        int count = 0;
        double sum = 0;
        boolean negative = false;
        for (; count < MAX_GAPS && in.hasNumber(); count++) {
            gaps[count] = in.clamped();
            sum += gaps[count];
            negative |= gaps[count] < 0;
        }
        if (index == 0 || negative || (count > 0 && sum == 0)) {
            throw new CommandException("the type must be from 1 to 8, and the lengths must add up to more than 0");
        }
        lines.define(index, count == 0 ? null : DashPattern.of(Arrays.copyOf(gaps, count)));
    }
}

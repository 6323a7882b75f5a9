package dev.platen.hpgl.internal.command;

import dev.platen.hpgl.internal.state.PenPalette;
import dev.platen.hpgl.internal.syntax.Instruction;
import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;

/** The palette extension (PCL 5 Color Technical Reference, chapter 7). */
final class PaletteCommands {
    private static final int PRIMARIES = 3;

    private PaletteCommands() {}

    static void register(CommandTable<PlotterState, Instruction> table) {
        table.on("CR", "Color Range", (gl, in) -> gl.pens.setRange(in.hasNumber() ? colorRange(in) : null));
        table.on("NP", "Number of Pens", PaletteCommands::numberOfPens);
        table.on("PC", "Pen Color", PaletteCommands::penColor);
    }

    private static double[] colorRange(Instruction in) {
        double[] references = new double[2 * PRIMARIES];
        for (int i = 0; i < references.length; i += 2) {
            references[i] = in.clamped();
            references[i + 1] = in.clamped();
            if (references[i] == references[i + 1]) {
                throw new CommandException("a primary's black and white references must differ");
            }
        }
        return references;
    }

    private static void numberOfPens(PlotterState gl, Instruction in) {
        gl.pens.setCount(in.within(2, Short.MAX_VALUE + 1, gl.pens.defaultCount()));
    }

    private static void penColor(PlotterState gl, Instruction in) {
        PenPalette pens = gl.pens;
        if (!in.hasNumber()) {
            pens.defaultColors();
            return;
        }
        int pen = in.within(0, pens.count() - 1);
        if (in.hasNumber()) {
            pens.setColor(pen, in.real(), in.real(), in.real());
        } else {
            pens.defaultColor(pen);
        }
        gl.shareColor(pen);
    }
}

package dev.platen.hpgl.internal.command;

import dev.platen.hpgl.internal.syntax.HpglCode;
import dev.platen.hpgl.internal.syntax.Instruction;
import dev.platen.spi.CommandTable;

/**
 * The handler of a command that only a plotter carries out. Inside a PCL job it is ignored, as a printer ignores it.
 */
record PlotterOnly(CommandTable.Handler<PlotterState, Instruction> handler)
        implements CommandTable.Handler<PlotterState, Instruction> {
    @Override
    public void run(PlotterState gl, Instruction in) {
        if (gl.isPlotter()) {
            handler.run(gl, in);
        } else {
            gl.report(
                    HpglCode.PLOTTER_COMMAND, in.key() + " is a command for plotters only; it is ignored in a PCL job");
        }
    }
}

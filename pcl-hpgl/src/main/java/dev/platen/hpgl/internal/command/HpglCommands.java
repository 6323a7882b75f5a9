package dev.platen.hpgl.internal.command;

import dev.platen.hpgl.internal.syntax.HpglCode;
import dev.platen.hpgl.internal.syntax.Instruction;
import dev.platen.hpgl.internal.syntax.Mnemonic;
import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;
import dev.platen.spi.CommandTable.Entry;
import dev.platen.spi.CommandTable.Support;
import dev.platen.spi.JobInput;

/** The table of HP-GL/2's commands, and what all of them do to the line that is being drawn. */
final class HpglCommands {
    /** These commands add to the line that is being drawn. Any other that has an effect ends it. */
    private static final String CONTINUE_LINE = "AA AR AT BR BZ PA PD PE PR PU RT";

    /** After these commands, the next line starts its dash pattern afresh. */
    private static final String RESTART_PATTERN = "AC IP IR IW LA PW RF RO SC SP TR UL WU";

    static final CommandTable<PlotterState, Instruction> TABLE = emptyTable();

    static {
        for (Entry<PlotterState, Instruction> entry : groups().entries()) {
            TABLE.add(new Entry<>(entry.key(), entry.name(), entry.support(), withCommonRules(entry)));
        }
    }

    private HpglCommands() {}

    /** The commands as the groups of the manual register them. */
    static CommandTable<PlotterState, Instruction> groups() {
        CommandTable<PlotterState, Instruction> table = emptyTable();
        ConfigurationCommands.register(table);
        VectorCommands.register(table);
        PolygonCommands.register(table);
        LineCommands.register(table);
        FillCommands.register(table);
        PaletteCommands.register(table);
        CharacterCommands.register(table);
        LabelFontCommands.register(table);
        PlotterCommands.register(table);
        return table;
    }

    private static CommandTable<PlotterState, Instruction> emptyTable() {
        return new CommandTable<>(HpglCode.UNKNOWN_COMMAND, HpglCode.UNKNOWN_COMMAND, HpglCode.INVALID_PARAMETER);
    }

    private static CommandTable.Handler<PlotterState, Instruction> withCommonRules(
            Entry<PlotterState, Instruction> entry) {
        boolean draws = Mnemonic.draws(entry.key());
        boolean endsLine = entry.support() == Support.SUPPORTED && !CONTINUE_LINE.contains(entry.key());
        boolean restartsPattern = RESTART_PATTERN.contains(entry.key());
        return (gl, in) -> {
            if (draws && !gl.job.device().hasMarks()) {
                gl.job.noteContent(in.offset());
            }
            if (endsLine) {
                gl.pen.flush();
            }
            if (restartsPattern) {
                gl.lines.clearResidue();
            }
            try {
                entry.handler().run(gl, in);
            } catch (CommandException e) {
                if (in.input().peek() != JobInput.END) {
                    throw e;
                }
                // The parameters are only faulty because the job was cut short, which is reported instead.
                in.markUnfinished();
            }
        };
    }
}

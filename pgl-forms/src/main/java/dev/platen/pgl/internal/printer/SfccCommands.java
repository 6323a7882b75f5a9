package dev.platen.pgl.internal.printer;

import dev.platen.pgl.internal.create.FormReader;
import dev.platen.pgl.internal.stream.SfccCommand;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.spi.CommandTable;
import java.util.Objects;

/**
 * The commands that start with the SFCC. Each also has a constant in {@link SfccCommand}, by which it is recognised.
 */
final class SfccCommands {
    private static final CommandTable<Printer, Line> TABLE = newTable();

    static {
        TABLE.describeUnknown("is not a known command (PGL error 81)");
        CommandTable<Printer, Line> handlers = newTable();
        ModeCommands.register(handlers);
        FieldCommands.register(handlers);
        TextCommands.register(handlers);
        MemoryCommands.register(handlers);
        PaperCommand.register(handlers);
        ConfigCommand.register(handlers);
        // What every command does before and after its own work is added here, so that it follows the trace.
        for (SfccCommand command : SfccCommand.values()) {
            var entry = Objects.requireNonNull(handlers.find(command.keyword()), command.keyword());
            TABLE.on(entry.key(), entry.name(), (printer, line) -> {
                printer.leaveModes(command.scope());
                entry.handler().run(printer, line);
                printer.modes().obeyed(command, line.content());
            });
        }
    }

    private SfccCommands() {}

    static void obey(Printer printer, Line line) {
        FormReader form = printer.formInProgress();
        if (form != null && (line.key().equals("FONT") || line.key().equals("ISET"))) {
            form.obey(line);
        } else {
            TABLE.execute(printer, line, printer.job);
        }
    }

    private static CommandTable<Printer, Line> newTable() {
        return new CommandTable<>(PglCode.UNKNOWN_COMMAND, PglCode.UNSUPPORTED, PglCode.SYNTAX);
    }
}

package dev.platen.pgl.internal.printer;

import dev.platen.pgl.internal.create.FormReader;
import dev.platen.pgl.internal.stream.Command;
import dev.platen.pgl.internal.stream.Command.Scope;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.PglException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** The commands that start with the SFCC, and the one place that decides what becomes of a faulty one. */
final class CommandTable {
    private static final CommandTable TABLE = new CommandTable();

    private final Map<Command, Handler> handlers = new EnumMap<>(Command.class);

    interface Handler {
        void obey(Printer printer, Line line) throws PglException;
    }

    private CommandTable() {
        ModeCommands.register(this);
        FieldCommands.register(this);
        TextCommands.register(this);
        MemoryCommands.register(this);
        PaperCommand.register(this);
        ConfigCommand.register(this);
    }

    void on(Command command, Handler handler) {
        handlers.put(command, handler);
    }

    static void obey(Printer printer, Command command, Line line) {
        FormReader form = printer.formInProgress();
        if (form != null && (command == Command.FONT || command == Command.ISET)) {
            form.obey(line);
            return;
        }
        if (printer.job().isTracing()) {
            printer.trace(new Line((char) printer.sfcc() + line.text(), line.location()), command.title());
        }
        leaveModes(printer, command.scope());
        try {
            Objects.requireNonNull(TABLE.handlers.get(command)).obey(printer, line);
            printer.modes().obeyed(command, line.text());
        } catch (PglException e) {
            e.reportTo(printer, line.location(), "the " + line.keyword() + " command is left out");
        }
    }

    private static void leaveModes(Printer printer, Scope scope) {
        if (scope == Scope.NORMAL || scope == Scope.FIELD) {
            printer.abandonForm();
        }
        if (scope == Scope.NORMAL || scope == Scope.DEFINITION) {
            printer.endExecution();
            printer.setDataOrphaned(false);
        }
    }
}

package dev.platen.pgl.internal.printer;

import dev.platen.pgl.internal.create.Names;
import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.pgl.internal.stream.Command;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import java.util.List;

/** The commands that change the printer's mode, or how it reads its input. */
final class ModeCommands {
    private static final int FORM_NOT_FOUND = 71;
    private static final String SEPARATORS = ";\r\n\f";

    private ModeCommands() {}

    static void register(CommandTable table) {
        table.on(Command.CREATE, Printer::startForm);
        table.on(Command.EXECUTE, ModeCommands::execute);
        table.on(Command.NORMAL, (printer, line) -> TextCommands.reset(printer));
        table.on(Command.QUIET, (printer, line) -> printer.source().setQuiet(true));
        table.on(Command.LISTEN, (printer, line) -> printer.source().setQuiet(false));
        table.on(
                Command.SFCC,
                (printer, line) -> printer.announceSfcc(
                        sfcc(line.text().substring(line.text().indexOf(';') + 1))));
        table.on(Command.PION, (printer, line) -> printer.panel().setPaperInstructions(true));
        table.on(Command.PIOFF, (printer, line) -> printer.panel().setPaperInstructions(false));
        CommandTable.Handler ignored = ModeCommands::ignore;
        for (Command command : List.of(
                Command.EN_PI,
                Command.DIS_PI,
                Command.DIRECTORY,
                Command.IDENTITY,
                Command.STATUS,
                Command.EMULATION)) {
            table.on(command, ignored);
        }
    }

    /** Reads an SFCC that is given as a decimal code, as itself, or in quotes as itself or two hexadecimal digits. */
    static int sfcc(String written) throws PglException {
        String value = written.trim();
        boolean quoted = value.length() > 2 && value.charAt(0) == '\'' && value.endsWith("'");
        Parameters line = new Parameters(value, PglException.UNNUMBERED);
        String inner = quoted ? value.substring(1, value.length() - 1) : value;
        int sfcc = inner.length() == 1 && (quoted || Parameters.digits(inner) < 0)
                ? inner.charAt(0)
                : quoted ? line.hexByte("the SFCC", inner, 1) : line.integer("the SFCC", 1, 255);
        if (SEPARATORS.indexOf(sfcc) >= 0) {
            throw line.malformed("the SFCC cannot be a semicolon or a line end, which commands need");
        }
        return sfcc;
    }

    private static void execute(Printer printer, Line line) throws PglException {
        printer.setDataOrphaned(true);
        Parameters parameters = line.arguments(PglException.UNNUMBERED);
        String name = Names.read("form", parameters);
        FormDefinition form = printer.memory().forms().get(name);
        if (form == null) {
            PglException missing = new PglException(
                    PglCode.MISSING_FORM,
                    FORM_NOT_FOUND,
                    "form " + Line.quote(name) + " is not in memory (give the job that creates it with --preload)");
            if (!ExecuteOptions.isResumed(line.text())) {
                throw missing;
            }
            // The command stands before the job, so the fault is placed at the data.
            missing.reportTo(printer, printer.source().location(), "its data is left out");
            return;
        }
        ExecuteOptions options =
                ExecuteOptions.read(parameters, printer.settings().limits(), printer, line.location());
        printer.startExecution(new Execution(printer, printer.layouts().pressFor(form, line.location()), options));
        printer.setDataOrphaned(false);
    }

    private static void ignore(Printer printer, Line line) {
        printer.report(
                PglCode.IGNORED,
                line.location(),
                line.keyword() + " concerns only the printer and its host; it is skipped");
    }
}

package dev.platen.pgl.internal.printer;

import dev.platen.pgl.internal.create.Names;
import dev.platen.pgl.internal.execute.ExecuteOptions;
import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.spi.CommandTable;

/** The commands that change the printer's mode, or how it reads its input. */
final class ModeCommands {
    private static final int FORM_NOT_FOUND = 71;
    private static final String SEPARATORS = ";\r\n\f";

    private ModeCommands() {}

    static void register(CommandTable<Printer, Line> table) {
        table.on("CREATE", "Create Form", Printer::startForm);
        table.on("EXECUTE", "Execute Form", ModeCommands::execute);
        table.on("NORMAL", "Normal Mode", (printer, line) -> printer.runningText.reset());
        table.on("QUIET", "Quiet", (printer, line) -> printer.source.quiet = true);
        table.on("LISTEN", "Listen", (printer, line) -> printer.source.quiet = false);
        table.on(
                "SFCC",
                "Special Function Control Code Change",
                (printer, line) -> printer.announceSfcc(
                        sfcc(line.content().substring(line.content().indexOf(';') + 1))));
        table.on("PION", "Paper Instruction On", (printer, line) -> printer.panel.paperInstructions = true);
        table.on("PIOFF", "Paper Instruction Off", (printer, line) -> printer.panel.paperInstructions = false);
        CommandTable.Handler<Printer, Line> ignore = ModeCommands::ignore;
        table.on("EN-PI", "Enable Paper Instruction Line", ignore);
        table.on("DIS-PI", "Disable Paper Instruction Line", ignore);
        table.on("DIRECTORY", "Directory", ignore);
        table.on("IDENTITY", "Identity", ignore);
        table.on("STATUS", "Status", ignore);
        table.on("EMULATION", "Emulation", ignore);
    }

    /** Reads an SFCC that is given as a decimal code, as itself, or in quotes as itself or two hexadecimal digits. */
    static int sfcc(String written) {
        String value = written.trim();
        boolean quoted = value.length() > 2 && value.charAt(0) == '\'' && value.endsWith("'");
        Parameters line = new Parameters(value);
        String inner = quoted ? value.substring(1, value.length() - 1) : value;
        int sfcc = inner.length() == 1 && (quoted || Parameters.digits(inner) < 0)
                ? inner.charAt(0)
                : quoted ? line.hexByte("the SFCC", inner, 1) : line.integer("the SFCC", 1, 255);
        if (SEPARATORS.indexOf(sfcc) >= 0) {
            throw line.malformed("the SFCC cannot be a semicolon or a line end, which commands need");
        }
        return sfcc;
    }

    private static void execute(Printer printer, Line line) {
        printer.dataIsOrphaned = true;
        Parameters parameters = line.arguments();
        String name = Names.read("form", parameters);
        FormDefinition form = printer.memory.forms.get(name);
        if (form == null) {
            PglException missing = new PglException(
                    PglCode.MISSING_FORM,
                    FORM_NOT_FOUND,
                    "form " + Quote.of(name) + " is not in memory (give the job that creates it with --preload)");
            if (!ExecuteOptions.isResumed(line.content())) {
                throw missing;
            }
            // The command stands before the job, so the fault is placed at the data.
            missing.reportTo(printer.reporter, printer.source.location(), "its data is left out");
            return;
        }
        ExecuteOptions options =
                ExecuteOptions.read(parameters, printer.settings().limits(), printer.reporter, line.location());
        printer.startExecution(printer.layouts.printerFor(form, line.location()), options);
        printer.dataIsOrphaned = false;
    }

    private static void ignore(Printer printer, Line line) {
        printer.reporter.report(
                PglCode.IGNORED,
                line.location(),
                line.key() + " concerns only the printer and its host; it is skipped");
    }
}

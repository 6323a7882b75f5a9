package dev.platen.pgl.internal.printer;

import dev.platen.page.Rotation;
import dev.platen.page.Units;
import dev.platen.pgl.internal.execute.Execution;
import dev.platen.pgl.internal.form.Stock;
import dev.platen.pgl.internal.state.Panel;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.spi.CommandTable;

/** {@code PAPER;option[;option...]}. Most options drive the mechanism and leave the image alone. */
final class PaperCommand {
    private static final int MISSING_SEMICOLON = 160;

    /** The unit of WIDTH and LENGTH. No source states it, so a size that the form does not fit is not trusted. */
    private static final double SIZE_UNIT = Units.INCH / 10;

    private static final int MAX_SIZE = 9999;

    private PaperCommand() {}

    static void register(CommandTable<Printer, Line> table) {
        table.on("PAPER", "Paper", PaperCommand::obey);
    }

    /** Prints what is waiting, but for a form that may still get data. */
    static void eject(Printer printer) {
        Execution execution = printer.execution();
        if (execution == null || execution.isComplete()) {
            printer.formFeed();
        }
    }

    private static void obey(Printer printer, Line line) {
        for (Parameters options = line.arguments(MISSING_SEMICOLON); options.hasNext(); ) {
            String option = options.keyword();

            try {
                obey(printer, Parameters.leadingWord(option), new Parameters(Parameters.afterLeadingWord(option)));
            } catch (PglException e) {
                e.reportTo(printer.reporter, line.location(), "the option is left out");
            }
        }
    }

    private static void obey(Printer printer, String option, Parameters value) {
        Panel panel = printer.panel;
        Stock stock = panel.stock();
        switch (option) {
            case "EJECT" -> eject(printer);
            case "PORTRAIT" -> panel.setStock(stock.withTurn(Rotation.NONE));
            case "LANDSCAPE" -> panel.setStock(stock.withTurn(Rotation.COUNTER_CLOCKWISE));
            case "ROTATE" -> panel.setStock(stock.withTurn(rotation(value)));
            case "WIDTH" -> panel.setStock(stock.withWidth(side(option, value)));
            case "LENGTH" -> panel.setStock(stock.withLength(side(option, value)));
            case "",
                    "LABELS",
                    "MEDIA",
                    "TYPE",
                    "INTENSITY",
                    "SPEED",
                    "SLEW",
                    "FEED",
                    "CUT",
                    "PAUSE",
                    "TEAR",
                    "RIBBON",
                    "RIBSAVE",
                    "INTRAY",
                    "OUTBIN",
                    "MANUAL",
                    "COLLATE",
                    "OFFSET",
                    "CALIBRATE",
                    "TOF" -> {}
            default ->
                throw new PglException(
                        PglCode.PARAMETER_IGNORED, Quote.of(option) + " is not a PAPER option that Platen knows");
        }
    }

    private static Rotation rotation(Parameters value) {
        int degrees = value.integer("ROTATE", 0, 270);
        if (degrees % 90 != 0) {
            throw value.malformed("ROTATE must be 0, 90, 180 or 270, not " + degrees);
        }
        return Rotation.ofDegrees(degrees);
    }

    private static Stock.Side side(String option, Parameters value) {
        return new Stock.Side(SIZE_UNIT * value.integer(option, 0, MAX_SIZE), false, true);
    }
}

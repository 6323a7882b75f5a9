package dev.platen.pgl.internal.printer;

import dev.platen.page.Units;
import dev.platen.pgl.internal.lineprinter.RunningStyle;
import dev.platen.pgl.internal.stream.Command;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.text.TextSize;
import dev.platen.pgl.internal.text.Typeface;

/** The commands that style running text. They leave the text of forms alone. */
final class TextCommands {
    private static final int MOST_LPI = 1000;

    private TextCommands() {}

    static void register(CommandTable table) {
        table.on(Command.DENSITY, TextCommands::density);
        table.on(Command.EXPAND, TextCommands::expand);
        table.on(Command.LPI, TextCommands::lineSpacing);
        table.on(Command.FONT, TextCommands::font);
        table.on(Command.ISET, (printer, line) -> style(printer).font().selectCharacterSet(line));
        table.on(Command.FF, (printer, line) -> printer.formFeed());
    }

    /** Goes back to the standard font, pitch, spacing and size. */
    static void reset(Printer printer) {
        printer.typewriter().reset();
        printer.typewriter().applyStyle();
    }

    private static void density(Printer printer, Line line) throws PglException {
        Parameters parameters = line.arguments(PglException.UNNUMBERED);
        Typeface ocr = printer.fonts().ocr(parameters.peekKeyword(), printer, line.location());
        int pitch = ocr != null
                ? TextSize.LEAST_CPI
                : parameters.integer("the pitch", TextSize.LEAST_CPI, TextSize.MOST_CPI);
        style(printer).setDensity(pitch, ocr);
        printer.typewriter().applyStyle();
    }

    private static void expand(Printer printer, Line line) throws PglException {
        Parameters parameters = line.arguments(PglException.UNNUMBERED);
        int vertical = parameters.integer("VE", 0, TextSize.MOST_EXPANSION);
        style(printer).setExpansion(vertical, parameters.integer("HE", 0, TextSize.MOST_EXPANSION));
        printer.typewriter().applyStyle();
    }

    private static void lineSpacing(Printer printer, Line line) throws PglException {
        double before = style(printer).lineHeight();
        int lines = line.arguments(PglException.UNNUMBERED).integer("the lines per inch", 1, MOST_LPI);
        style(printer).setLineHeight(Units.INCH / lines);
        printer.typewriter().applyStyle();
        Execution execution = printer.execution();
        if (execution != null && style(printer).lineHeight() != before) {
            execution.setEvfu(Evfu.UNLOADED);
        }
    }

    private static void font(Printer printer, Line line) {
        style(printer).font().selectFont(line);
        printer.typewriter().applyStyle();
    }

    private static RunningStyle style(Printer printer) {
        return printer.typewriter().style();
    }
}

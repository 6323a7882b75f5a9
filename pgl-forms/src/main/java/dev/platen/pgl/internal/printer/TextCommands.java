package dev.platen.pgl.internal.printer;

import dev.platen.page.Units;
import dev.platen.pgl.internal.execute.Execution;
import dev.platen.pgl.internal.lineprinter.Evfu;
import dev.platen.pgl.internal.lineprinter.RunningStyle;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.text.TextSize;
import dev.platen.pgl.internal.text.Typeface;
import dev.platen.spi.CommandTable;

/** The commands that style running text. They leave the text of forms alone. */
final class TextCommands {
    private static final int MAX_LPI = 1000;

    private TextCommands() {}

    static void register(CommandTable<Printer, Line> table) {
        table.on("DENSITY", "Compressed Print", TextCommands::density);
        table.on("EXPAND", "Expanded Print", TextCommands::expand);
        table.on("LPI", "Line Spacing", TextCommands::lineSpacing);
        table.on("FONT", "Font", (printer, line) -> style(printer).font.selectFont(line));
        table.on(
                "ISET",
                "Multinational Character Set",
                (printer, line) -> style(printer).font.selectCharacterSet(line));
        table.on("FF", "Form Feed", (printer, line) -> printer.formFeed());
    }

    private static void density(Printer printer, Line line) {
        Parameters parameters = line.arguments();
        Typeface ocr = printer.fonts.ocr(parameters.peekKeyword(), printer.reporter, line.location());
        int pitch =
                ocr != null ? TextSize.MIN_CPI : parameters.integer("the pitch", TextSize.MIN_CPI, TextSize.MAX_CPI);
        style(printer).setDensity(pitch, ocr);
    }

    private static void expand(Printer printer, Line line) {
        Parameters parameters = line.arguments();
        int vertical = parameters.integer("VE", 0, TextSize.MAX_EXPANSION);
        style(printer).setExpansion(vertical, parameters.integer("HE", 0, TextSize.MAX_EXPANSION));
    }

    private static void lineSpacing(Printer printer, Line line) {
        double before = style(printer).lineHeight;
        int lines = line.arguments().integer("the lines per inch", 1, MAX_LPI);
        style(printer).lineHeight = Units.INCH / lines;
        Execution execution = printer.execution();
        if (execution != null && style(printer).lineHeight != before) {
            execution.evfu = Evfu.UNLOADED;
        }
    }

    private static RunningStyle style(Printer printer) {
        return printer.runningText.style();
    }
}

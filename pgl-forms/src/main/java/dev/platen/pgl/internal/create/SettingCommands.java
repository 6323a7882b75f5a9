package dev.platen.pgl.internal.create;

import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.FormDefinition.LengthRule;
import dev.platen.pgl.internal.form.Position;
import dev.platen.pgl.internal.syntax.IgpDot;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.spi.CommandTable;

/** The commands of one line that set up a form and the elements after them. */
final class SettingCommands {
    private static final int MAX_DUPLICATES = 512;

    private SettingCommands() {}

    static void register(CommandTable<FormBuilder, Line> table) {
        table.on("SCALE", "Scale", (form, line) -> form.setScale(Scale.read(line.arguments())));
        table.on("FONT", "Font", (form, line) -> form.font.selectFont(line));
        table.on("ISET", "Multinational Character Set", (form, line) -> form.font.selectCharacterSet(line));
        table.on("HDUP", "Horizontal Duplication", (form, line) -> duplicate(form, line, true));
        table.on("VDUP", "Vertical Duplication", (form, line) -> duplicate(form, line, false));
        table.on("LFORM6", "Form Length at 6 lpi", (form, line) -> setLength(form, line, 6));
        table.on("LFORM8", "Form Length at 8 lpi", (form, line) -> setLength(form, line, 8));
        table.on("PAGE", "Page Number", SettingCommands::pageNumber);
        table.accept("PMODE", "Print Mode");
    }

    private static void duplicate(FormBuilder form, Line line, boolean horizontal) {
        Parameters parameters = line.arguments();
        int count = 1;
        double step = 0;
        if (!parameters.peekKeyword().equals("OFF")) {
            count = parameters.integer("the number of copies", 1, MAX_DUPLICATES);
            Scale.Axis axis = horizontal ? form.scale().columns() : form.scale().rows();
            step = axis.distance("the offset", parameters.next(), parameters);
        }
        form.setCopies(
                horizontal
                        ? form.copies().withAcross(count, step)
                        : form.copies().withDown(count, step));
    }

    private static void setLength(FormBuilder form, Line line, int linesPerInch) {
        int dotsPerLine = Scale.IGP_ROWS / linesPerInch;
        int lines = line.arguments().integer("the number of lines", 1, Parameters.MAX_NUMBER / dotsPerLine);
        form.setLength(LengthRule.STATED, lines * dotsPerLine * IgpDot.HEIGHT);
    }

    private static void pageNumber(FormBuilder form, Line line) {
        Parameters parameters = line.arguments();
        String row = parameters.next();
        Position position = form.position(row, parameters.next(), parameters);
        form.add(ElementKind.PAGE, form.pageNumberPainter(row), Content.Slot.PAGE_NUMBER, position);
    }
}

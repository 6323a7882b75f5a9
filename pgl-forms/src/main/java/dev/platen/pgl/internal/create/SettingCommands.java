package dev.platen.pgl.internal.create;

import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.FormDefinition.LengthRule;
import dev.platen.pgl.internal.form.Position;
import dev.platen.pgl.internal.syntax.IgpDot;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglException;

/** The commands of one line that set up a form and the elements after them. */
final class SettingCommands {
    private static final int MOST_DUPLICATES = 512;

    private SettingCommands() {}

    static void register(FormCommands table) {
        table.line("SCALE", "Scale", (draft, line) -> draft.setScale(Scale.read(arguments(line))));
        table.line("FONT", "Font", (draft, line) -> draft.font().selectFont(line));
        table.line(
                "ISET",
                "Multinational Character Set",
                (draft, line) -> draft.font().selectCharacterSet(line));
        table.line("HDUP", "Horizontal Duplication", (draft, line) -> duplicate(draft, line, true));
        table.line("VDUP", "Vertical Duplication", (draft, line) -> duplicate(draft, line, false));
        table.line("LFORM6", "Form Length at 6 lpi", (draft, line) -> setLength(draft, line, 12));
        table.line("LFORM8", "Form Length at 8 lpi", (draft, line) -> setLength(draft, line, 9));
        table.line("PAGE", "Page Number", SettingCommands::pageNumber);
        table.line("PMODE", "Print Mode", (draft, line) -> {});
    }

    private static void duplicate(Draft draft, Line line, boolean horizontal) throws PglException {
        Parameters parameters = arguments(line);
        int count = 1;
        double step = 0;
        if (!parameters.peekKeyword().equals("OFF")) {
            count = parameters.integer("the number of copies", 1, MOST_DUPLICATES);
            Scale.Axis axis =
                    horizontal ? draft.scale().columns() : draft.scale().rows();
            step = axis.distance("the offset", parameters.next(), parameters);
        }
        draft.setCopies(
                horizontal
                        ? draft.copies().withAcross(count, step)
                        : draft.copies().withDown(count, step));
    }

    private static void setLength(Draft draft, Line line, int dotsPerLine) throws PglException {
        int lines = arguments(line).integer("the number of lines", 1, Parameters.LARGEST / dotsPerLine);
        draft.setLength(LengthRule.STATED, lines * dotsPerLine * IgpDot.HEIGHT);
    }

    private static void pageNumber(Draft draft, Line line) throws PglException {
        Parameters parameters = arguments(line);
        String row = parameters.next();
        Position position = draft.position(row, parameters.next(), parameters);
        draft.add(ElementKind.PAGE, AlphaLine.pageNumber(draft, row), Content.Slot.PAGE_NUMBER, position);
    }

    private static Parameters arguments(Line line) {
        return line.arguments(PglException.UNNUMBERED);
    }
}

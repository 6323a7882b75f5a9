package dev.platen.pgl.internal.create;

import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.LogoStamp;
import dev.platen.pgl.internal.form.Position;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglException;

/** The lines of a LOGO block: {@code SR;SC;name[;DISK]}, or {@code GFn;SR;SC} for a dynamic logo. */
final class LogoCall {
    private LogoCall() {}

    static void register(FormCommands table) {
        table.list("LOGO", "Logo Call", LogoCall::read);
    }

    private static void read(Draft draft, Line line) throws PglException {
        Parameters parameters = new Parameters(line.text(), PglException.UNNUMBERED);
        String field = parameters.atOption() ? parameters.keyword() : "";
        int number = Parameters.suffix(field, "GF");
        if (!field.isEmpty() && (number < 0 || number > Content.Slot.MOST)) {
            throw parameters.malformed(
                    Line.quote(field) + " is neither a row nor a field from GF0 to GF" + Content.Slot.MOST);
        }
        String row = parameters.next();
        Position position = draft.position(row, parameters.next(), parameters);
        Content content = field.isEmpty()
                ? new Content.Value(
                        Names.read("logo", parameters), draft.workshop().encoding(), null, line.location())
                : new Content.Slot("GF" + number, Names.LONGEST, false);
        draft.add(ElementKind.LOGO, new LogoStamp(), content, position);
    }
}

package dev.platen.pgl.internal.create;

import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.LogoPainter;
import dev.platen.pgl.internal.form.Position;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.spi.CommandTable;

/** The lines of a LOGO block: {@code SR;SC;name[;DISK]}, or {@code GFn;SR;SC} for a dynamic logo. */
final class LogoCall {
    private LogoCall() {}

    static void register(CommandTable<FormBuilder, Line> table) {
        table.on("LOGO", "Logo Call", FormBuilder.forEachLine(LogoCall::read));
    }

    private static void read(FormBuilder form, Line line) {
        Parameters parameters = new Parameters(line.content());
        String field = parameters.atOption() ? parameters.keyword() : "";
        int number = Parameters.suffix(field, "GF");
        if (!field.isEmpty() && (number < 0 || number > Content.Slot.MAX_NUMBER)) {
            throw parameters.malformed(
                    Quote.of(field) + " is neither a row nor a field from GF0 to GF" + Content.Slot.MAX_NUMBER);
        }
        Position position = form.readPosition(parameters);
        Content content = field.isEmpty()
                ? new Content.Value(
                        Names.read("logo", parameters), form.context.panel().encoding(), null, line.location())
                : new Content.Slot("GF" + number, Names.MAX_LENGTH, false);
        form.add(ElementKind.LOGO, new LogoPainter(), content, position);
    }
}

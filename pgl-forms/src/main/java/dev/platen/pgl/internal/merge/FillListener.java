package dev.platen.pgl.internal.merge;

import dev.platen.DiagnosticCode;
import dev.platen.form.FieldDiagnostic;
import dev.platen.form.FieldException;
import dev.platen.page.Mark;
import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.Element;
import dev.platen.pgl.internal.form.PrintListener;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Reporter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Hears how the values of one copy print. One that cannot print becomes an exception, and one that prints badly a
 * diagnostic. What concerns the form's fixed elements was reported when its job was read, unless it depends on the
 * copy, as data from the RFID tag does.
 */
final class FillListener implements PrintListener {
    private final Consumer<FieldDiagnostic> diagnostics;

    /** The marks of each value, by the name of its field. */
    final Map<String, List<Mark>> marks = new LinkedHashMap<>();

    FillListener(Consumer<FieldDiagnostic> diagnostics) {
        this.diagnostics = diagnostics;
    }

    @Override
    public void rejected(Element element, Location location, PglException fault) {
        if (element.content() instanceof Content.Slot slot) {
            throw new FieldException(slot.name(), fault.fault());
        }
        fault.reportTo(toField(""), location, "it is left out");
    }

    @Override
    public Reporter reporterFor(Element element) {
        if (element.content() instanceof Content.Slot slot) {
            return toField(slot.name());
        }
        return element.readsTag() ? toField("") : this;
    }

    private Reporter toField(String field) {
        return (code, location, message) -> diagnostics.accept(new FieldDiagnostic(field, code.with(message)));
    }

    @Override
    public void printed(Element element, List<Mark> printed) {
        if (element.content() instanceof Content.Slot slot) {
            marks.computeIfAbsent(slot.name(), field -> new ArrayList<>()).addAll(printed);
        }
    }

    @Override
    public void writesTag(String detail, String data) {}

    @Override
    public void report(DiagnosticCode code, Location location, String message) {}
}

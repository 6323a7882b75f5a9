package dev.platen.pgl.internal.merge;

import dev.platen.Diagnostic;
import dev.platen.form.Field;
import dev.platen.form.FieldDiagnostic;
import dev.platen.form.Form;
import dev.platen.inspect.FieldOverlaps;
import dev.platen.page.Page;
import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.Element;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.Environment;
import dev.platen.pgl.internal.form.FormData;
import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.pgl.internal.form.FormLayout;
import dev.platen.pgl.internal.form.FormPrinter;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.pgl.internal.text.Encoding;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A form with the printer as it was at the form's END. Values go straight to the fields, past the parser. */
public final class FillableForm implements Form {
    private final String dialect;
    private final FormDefinition definition;
    private final Environment environment;
    private final FieldEncoder encoder;
    private @Nullable FormPrinter formPrinter;
    private @Nullable FieldOverlaps overlaps;

    public FillableForm(String dialect, FormDefinition definition, Environment environment) {
        this.dialect = dialect;
        this.definition = definition;
        this.environment = environment;
        this.encoder = new FieldEncoder(definition);
    }

    @Override
    public String name() {
        return definition.name();
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        for (Map.Entry<String, List<Element>> field : definition.fields().entrySet()) {
            Element first = field.getValue().get(0);
            fields.add(new Field(
                    field.getKey(),
                    kind(first.kind()),
                    maxLength(field.getValue()),
                    first.painter().detail()));
        }
        return List.copyOf(fields);
    }

    @Override
    public Page fill(Map<String, String> values, long copiesBefore) {
        return print(values, copiesBefore, new FillListener(diagnostic -> {}));
    }

    @Override
    public Page fill(Map<String, String> values, long copiesBefore, Consumer<FieldDiagnostic> diagnostics) {
        Consumer<FieldDiagnostic> inDialect = found -> {
            Diagnostic d = found.diagnostic();
            diagnostics.accept(new FieldDiagnostic(
                    found.field(), new Diagnostic(d.severity(), d.code(), dialect, 0, 0, d.message())));
        };
        FillListener listener = new FillListener(inDialect);
        Page page = print(values, copiesBefore, listener);
        for (String field : definition.fields().keySet()) {
            if (!formPrinter().layout.shows(field)
                    && !values.getOrDefault(field, "").isBlank()) {
                inDialect.accept(new FieldDiagnostic(
                        field, PglCode.OFF_FORM.with("the field lies outside the form; the value is left out")));
            }
        }
        overlaps().check(listener.marks, inDialect);
        return page;
    }

    private Page print(Map<String, String> values, long copiesBefore, FillListener listener) {
        if (copiesBefore < 0) {
            throw new IllegalArgumentException("copiesBefore is negative: " + copiesBefore);
        }
        FormData data = new FormData(0);
        data.advance(copiesBefore);
        for (Map.Entry<String, String> value : values.entrySet()) {
            Element element = encoder.elements(value.getKey()).get(0);
            String bytes = element.kind() == ElementKind.ALPHA
                    ? Encoding.oneByteEach(value.getValue().getBytes(StandardCharsets.UTF_8))
                    : encoder.encode(value.getKey(), value.getValue());
            data.put(
                    value.getKey(),
                    new Content.Value(bytes, Encoding.UTF_8, null, Location.NONE, Content.Origin.CALLER));
        }
        FormPrinter.Copy copy = formPrinter().print(data, listener);
        return new Page(
                1,
                copy.format().sheet(formPrinter().layout.textDirection),
                formPrinter().onSheet(copy),
                dialect,
                "");
    }

    @Override
    public JobWriter writeJob(OutputStream out) throws IOException {
        return new PglJobWriter(this, definition, environment, out);
    }

    private synchronized FormPrinter formPrinter() {
        if (formPrinter == null) {
            // The form's own faults were reported when its job was read.
            formPrinter = new FormPrinter(new FormLayout(definition, environment, Reporter.SILENT));
        }
        return formPrinter;
    }

    private synchronized FieldOverlaps overlaps() {
        if (overlaps == null) {
            overlaps = new FieldOverlaps(formPrinter().fixedMarks());
        }
        return overlaps;
    }

    private static int maxLength(List<Element> elements) {
        return elements.stream().mapToInt(Element::fieldLength).min().orElseThrow();
    }

    private static Field.Kind kind(ElementKind kind) {
        return switch (kind) {
            case BARCODE -> Field.Kind.BARCODE;
            case LOGO -> Field.Kind.LOGO;
            case RFWTAG -> Field.Kind.RFID;
            default -> Field.Kind.TEXT;
        };
    }
}

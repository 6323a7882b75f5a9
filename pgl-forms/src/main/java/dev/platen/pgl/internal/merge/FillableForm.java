package dev.platen.pgl.internal.merge;

import dev.platen.DiagnosticCode;
import dev.platen.form.Field;
import dev.platen.form.FieldException;
import dev.platen.form.Form;
import dev.platen.page.Page;
import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.Element;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.Environment;
import dev.platen.pgl.internal.form.FormData;
import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.pgl.internal.form.Layout;
import dev.platen.pgl.internal.form.Option;
import dev.platen.pgl.internal.form.Press;
import dev.platen.pgl.internal.form.PrintListener;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.text.Encoding;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A form with the printer as it was at the form's END. Values go straight to the fields, past the parser. */
public final class FillableForm implements Form {
    private final String dialect;
    private final FormDefinition definition;
    private final Environment environment;
    private @Nullable Press press;

    public FillableForm(String dialect, FormDefinition definition, Environment environment) {
        this.dialect = dialect;
        this.definition = definition;
        this.environment = environment;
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
                    first.stamp().detail()));
        }
        return List.copyOf(fields);
    }

    @Override
    public Page fill(Map<String, String> values, long copiesBefore) {
        if (copiesBefore < 0) {
            throw new IllegalArgumentException("copiesBefore is negative: " + copiesBefore);
        }
        FormData data = new FormData(0);
        data.advance(copiesBefore);
        for (Map.Entry<String, String> value : values.entrySet()) {
            Element element = elements(value.getKey()).get(0);
            String bytes = element.kind() == ElementKind.ALPHA
                    ? Encoding.oneByteEach(value.getValue().getBytes(StandardCharsets.UTF_8))
                    : encode(value.getKey(), value.getValue());
            data.put(value.getKey(), new Content.Value(bytes, Encoding.UTF_8, null, Location.NONE));
        }
        Press.Copy copy = press().print(data, Strict.LISTENER);
        return new Page(1, copy.format().sheet(press().layout().textDirection()), press().onSheet(copy), dialect, "");
    }

    @Override
    public JobWriter writeJob(OutputStream out) throws IOException {
        return new PglJobWriter(this, definition, environment, out);
    }

    /** The bytes that a printer needs for a value. */
    String encode(String field, String value) {
        String bytes = elements(field).get(0).stamp().encode(value, definition.encoding());
        if (bytes == null) {
            throw new FieldException(
                    field,
                    elements(field).get(0).kind() == ElementKind.ALPHA
                            ? "the value has a character outside the form's character set; ISET;'UTF8' in the form allows any"
                            : "the value has a character that the field cannot hold");
        }
        return bytes;
    }

    /** The value as far as a printer can take it, for a field that cuts what is too long. */
    String cut(String field, String value) {
        int most = 0;
        for (Element element : elements(field)) {
            most = Math.max(most, ((Content.Slot) element.content()).length());
        }
        boolean tooLong = value.codePointCount(0, value.length()) > most;
        return tooLong && environment.has(Option.TRUNC_DYN_DATA)
                ? value.substring(0, value.offsetByCodePoints(0, most))
                : value;
    }

    private List<Element> elements(String field) {
        List<Element> elements = definition.fields().get(field);
        if (elements == null) {
            throw new FieldException(field, "form " + name() + " has no such field");
        }
        return elements;
    }

    private synchronized Press press() {
        if (press == null) {
            press = new Press(new Layout(definition, environment, Strict.LISTENER));
        }
        return press;
    }

    private static int maxLength(List<Element> elements) {
        int least = Integer.MAX_VALUE;
        for (Element element : elements) {
            least = Math.min(least, ((Content.Slot) element.content()).length());
        }
        return least;
    }

    private static Field.Kind kind(ElementKind kind) {
        return switch (kind) {
            case BARCODE -> Field.Kind.BARCODE;
            case LOGO -> Field.Kind.LOGO;
            case RFWTAG -> Field.Kind.RFID;
            default -> Field.Kind.TEXT;
        };
    }

    /** Turns a value's fault into an exception. The form's own faults were reported when its job was read. */
    private enum Strict implements PrintListener {
        LISTENER;

        @Override
        public void rejected(Element element, Location location, PglException fault) {
            if (element.content() instanceof Content.Slot slot) {
                throw new FieldException(slot.name(), fault.fault());
            }
        }

        @Override
        public void writesTag(String detail, String data) {}

        @Override
        public void report(DiagnosticCode code, Location location, String message) {}
    }
}

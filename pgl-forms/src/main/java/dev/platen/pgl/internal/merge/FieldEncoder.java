package dev.platen.pgl.internal.merge;

import dev.platen.form.FieldException;
import dev.platen.pgl.internal.form.Element;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.FormDefinition;
import dev.platen.spi.text.VisualOrder;
import java.util.List;

/** Turns the values that a program gives for the fields of a form into the bytes that a printer takes. */
record FieldEncoder(FormDefinition definition) {
    /** The bytes that a printer needs for a value. */
    String encode(String field, String value) {
        String bytes = elements(field).get(0).painter().encode(value, definition.encoding());
        if (bytes == null) {
            throw new FieldException(
                    field,
                    elements(field).get(0).kind() == ElementKind.ALPHA
                            ? "the value has a character outside the form's character set; ISET;'UTF8' in the form allows any"
                            : "the value has a character that the field cannot hold");
        }
        return bytes;
    }

    /** A value that the form has accepted as a printer must get it: cut to its field, and text in visual order. */
    String forPrinter(String field, String value) {
        int max = elements(field).stream().mapToInt(Element::fieldLength).max().orElseThrow();
        boolean tooLong = value.codePointCount(0, value.length()) > max;
        String kept = tooLong ? value.substring(0, value.offsetByCodePoints(0, max)) : value;
        return elements(field).get(0).kind() == ElementKind.ALPHA ? VisualOrder.of(kept) : kept;
    }

    /** The elements that show a field. */
    List<Element> elements(String field) {
        List<Element> elements = definition.fields().get(field);
        if (elements == null) {
            throw new FieldException(field, "form " + definition.name() + " has no such field");
        }
        return elements;
    }
}

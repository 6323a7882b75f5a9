package dev.platen.zpl.internal.field;

import dev.platen.form.Field;
import java.util.Optional;

/**
 * What a field shows: text, a barcode, a shape or a picture. It holds all that its commands have set, and is immutable,
 * because a form draws it on many threads.
 */
public interface FieldContent {
    /**
     * Measures the content for some data.
     *
     * @throws CommandException if the data cannot be shown; the field is then reported and left out
     */
    Drawing layOut(FieldData data, Canvas canvas);

    /** What the field's data becomes, or empty for a shape or picture, which is drawn without data. */
    default Optional<Field.Kind> dataKind() {
        return Optional.empty();
    }

    /** A barcode's type, as a form's list of fields shows it. */
    default String detail() {
        return "";
    }

    /** The field data that shows a form's value as it is, with nothing in the value acting as an escape. */
    default String dataFor(String value) {
        return value;
    }
}

package dev.platen.zpl.internal.field;

import dev.platen.form.Field;
import java.util.Optional;

/**
 * A field whose data {@code ^RF} writes to the label's RFID tag. It prints nothing.
 *
 * @param detail the parameters of the command
 */
public record TagContent(String detail) implements FieldContent {
    @Override
    public Drawing layOut(FieldData data, Canvas canvas) {
        return Drawing.NOTHING;
    }

    @Override
    public Optional<Field.Kind> dataKind() {
        return Optional.of(Field.Kind.RFID);
    }
}

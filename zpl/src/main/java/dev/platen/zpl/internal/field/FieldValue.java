package dev.platen.zpl.internal.field;

import org.jspecify.annotations.Nullable;

/**
 * The data of a field as the job gave it.
 *
 * @param hexIndicator the character of {@code ^FH}, if the field has that command
 * @param counter for a serial number
 * @param insertIndicator the character of {@code ^FE}, if the data quotes other fields
 */
public record FieldValue(
        FieldData data,
        @Nullable Character hexIndicator,
        @Nullable Counter counter,
        @Nullable Character insertIndicator) {

    /** The data that prints after this many steps of a serial number. */
    public FieldData after(long steps) {
        FieldData decoded = hexIndicator == null ? data : data.withHexDecoded(hexIndicator);
        return counter == null ? decoded : decoded.withBytes(counter.advance(decoded.bytes(), steps));
    }
}

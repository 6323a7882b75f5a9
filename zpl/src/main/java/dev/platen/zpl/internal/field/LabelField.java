package dev.platen.zpl.internal.field;

import dev.platen.zpl.internal.syntax.Command;
import org.jspecify.annotations.Nullable;

/**
 * A finished field of a format.
 *
 * @param value null if the field has no data of its own
 * @param number from {@code ^FN}, or {@link #UNNUMBERED}
 * @param isVariable whether its data came with {@code ^FV}, so that {@code ^MCN} does not keep it
 * @param source the command at which its faults are reported
 */
public record LabelField(
        Origin origin,
        FieldContent content,
        @Nullable FieldValue value,
        int number,
        boolean isReversed,
        boolean isVariable,
        Command source) {
    public static final int UNNUMBERED = -1;

    public LabelField withValue(@Nullable FieldValue newValue, int newNumber, Command newSource) {
        return new LabelField(origin, content, newValue, newNumber, isReversed, isVariable, newSource);
    }
}

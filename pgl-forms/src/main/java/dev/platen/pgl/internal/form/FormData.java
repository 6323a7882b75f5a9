package dev.platen.pgl.internal.form;

import dev.platen.pgl.internal.syntax.PglException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The dynamic data of the copy in progress, and how far the counting has come. */
public final class FormData {
    private record FilledValue(Content.Value value, long since) {}

    private final Map<String, FilledValue> entries = new HashMap<>();
    private final int resetAfter;
    private long forms;

    /** Starts the count, which returns to its start after this many forms (IRST), or never if that is 0. */
    public FormData(int resetAfter) {
        this.resetAfter = resetAfter;
    }

    /** Gives a field its value, and returns the one that this replaces, if there is one. */
    public Content.@Nullable Value put(String field, Content.Value value) {
        FilledValue replaced = entries.put(field, new FilledValue(value, forms));
        return replaced == null ? null : replaced.value();
    }

    public boolean has(String field) {
        return entries.containsKey(field);
    }

    /** Moves the incremental fields on by this many forms. */
    public void advance(long count) {
        forms += count;
    }

    /** Empties the fields for the next form. Fixed incremental ones go on counting. */
    public void clear() {
        entries.clear();
    }

    /** The text of each field of a form that has a value, with a counter where it now stands. */
    public Map<String, String> valuesOf(FormDefinition form) {
        Map<String, String> values = new HashMap<>();
        form.fields().forEach((field, elements) -> {
            Element first = elements.get(0);
            Content.Value value = value(first.content());
            try {
                if (value != null && value.origin() != Content.Origin.TAG) {
                    values.put(field, FormLayout.data(first, value, formsCounted(first.content())));
                }
            } catch (PglException reportedWhenPrinted) {
                // A counter that cannot count prints nothing, so its field has no value.
            }
        });
        return Map.copyOf(values);
    }

    Content.@Nullable Value value(Content content) {
        if (content instanceof Content.Value fixed) {
            return fixed;
        }
        FilledValue entry = entry(content);
        return entry == null ? null : entry.value();
    }

    /** How many forms an element's count has moved on. */
    long formsCounted(Content content) {
        FilledValue entry = entry(content);
        long count = forms - (entry == null ? 0 : entry.since());
        return resetAfter > 0 ? count % resetAfter : count;
    }

    private @Nullable FilledValue entry(Content content) {
        return content instanceof Content.Slot slot ? entries.get(slot.name()) : null;
    }
}

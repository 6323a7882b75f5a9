package dev.platen.zpl.internal.state;

import dev.platen.zpl.internal.field.FieldData;
import dev.platen.zpl.internal.field.FieldValue;
import dev.platen.zpl.internal.field.LabelField;
import dev.platen.zpl.internal.label.Label;
import java.util.ArrayList;
import java.util.List;

/** What {@code ^MCN} leaves of one label beneath the next: all its fields but those with {@code ^FV}. */
public final class Background {
    private boolean isKept;
    private List<LabelField> fields = List.of();

    /** Whether the next label that prints stays as the background. */
    public void setKept(boolean kept) {
        isKept = kept;
    }

    /** The fields, with the data that they last printed. */
    public List<LabelField> fields() {
        return fields;
    }

    /** Keeps or clears the label that has just been printed. */
    void replaceWith(Label label) {
        List<LabelField> kept = new ArrayList<>();
        for (LabelField field : isKept ? label.fields() : List.<LabelField>of()) {
            FieldData data = label.dataOf(field, 0);
            if (!field.isVariable()) {
                FieldValue value = data == null ? null : new FieldValue(data, null, null, null);
                kept.add(field.withValue(value, LabelField.UNNUMBERED, field.source()));
            }
        }
        fields = kept;
    }

    String command() {
        return isKept ? "^MCN" : "^MCY";
    }
}

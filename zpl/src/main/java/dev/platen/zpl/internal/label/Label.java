package dev.platen.zpl.internal.label;

import dev.platen.zpl.internal.field.FieldData;
import dev.platen.zpl.internal.field.FieldValue;
import dev.platen.zpl.internal.field.LabelField;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A finished format, from which any number of labels can be printed. Immutable.
 *
 * @param fields in the order in which they are painted
 * @param numbered the values that the format gives to {@code ^FN} numbers
 */
public record Label(LabelPage page, List<LabelField> fields, Map<Integer, FieldValue> numbered) {
    /** An insertion of {@code ^FE} between its indicators: a field's number, and perhaps which part of it. */
    private static final String INSERTION = "(\\d{1,4})(?:,([fbFB]),(\\d{1,4}),(\\d{1,4}))?";

    public Label {
        fields = List.copyOf(fields);
        numbered = Map.copyOf(numbered);
    }

    /** Whether a field's data can differ between the labels of one run. */
    public boolean varies(LabelField field) {
        FieldValue value = valueOf(field);
        return value != null && (value.counter() != null || value.insertIndicator() != null);
    }

    /** The data of a field after this many steps of its serial number, or null if it has none. */
    public @Nullable FieldData dataOf(LabelField field, long steps) {
        FieldValue value = valueOf(field);
        if (value == null) {
            return null;
        }
        FieldData data = value.after(steps);
        if (value.insertIndicator() == null) {
            return data;
        }
        String indicator = Pattern.quote(value.insertIndicator().toString());
        Matcher insertion = Pattern.compile(indicator + INSERTION + indicator).matcher(data.bytes());
        StringBuilder joined = new StringBuilder();
        // Data that has grown too long is refused when it is painted, so there is no use in making it longer.
        while (joined.length() <= FieldData.MAX_BYTES && insertion.find()) {
            insertion.appendReplacement(joined, Matcher.quoteReplacement(inserted(insertion, steps)));
        }
        return data.withBytes(insertion.appendTail(joined).toString());
    }

    private @Nullable FieldValue valueOf(LabelField field) {
        return field.number() == LabelField.UNNUMBERED ? field.value() : numbered.get(field.number());
    }

    private String inserted(MatchResult insertion, long steps) {
        FieldValue value = numbered.get(Integer.parseInt(insertion.group(1)));
        String whole = value == null ? "" : value.after(steps).bytes();
        if (insertion.group(2) == null) {
            return whole;
        }
        int skipped = Integer.parseInt(insertion.group(3)) - 1;
        if (skipped < 0 || skipped >= whole.length()) {
            return "";
        }
        int count = Math.min(Integer.parseInt(insertion.group(4)), whole.length() - skipped);
        int start = insertion.group(2).equalsIgnoreCase("f") ? skipped : whole.length() - skipped - count;
        return whole.substring(start, start + count);
    }
}

package dev.platen.cli.internal.merge;

import dev.platen.cli.internal.data.Columns;
import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.Usage;
import dev.platen.cli.internal.shell.UsageException;
import dev.platen.cli.internal.shell.Values;
import dev.platen.form.Field;
import dev.platen.form.Form;
import dev.platen.setting.SettingValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.Option;

/**
 * Which column fills which field, and how often each row is printed.
 *
 * @param copiesKey the key of the column that counts copies, or empty if every row gets {@code copies}
 */
record ColumnMapping(List<Binding> bindings, Columns columns, int copies, String copiesKey) {
    static final Option MAP = Usage.value("map", "FIELD=COLUMN", "Fill a field from this column; may be repeated");
    static final Option COPIES =
            Usage.value("copies", "N|COLUMN", "Copies of each label, or the column that counts them (default: 1)");

    /** A field, and the key of the column that fills it. */
    record Binding(Field field, String key) {}

    static ColumnMapping from(Arguments arguments, Form form, int maxCopies) {
        Map<String, String> mapped = mapped(arguments, form);
        List<String> optional = new ArrayList<>();
        List<String> required = new ArrayList<>();
        List<Binding> bindings = new ArrayList<>();
        for (Field field : form.fields()) {
            String column = mapped.getOrDefault(field.name(), field.name());
            (mapped.containsKey(field.name()) ? required : optional).add(column);
            bindings.add(new Binding(field, Columns.key(column)));
        }
        String copies = arguments.get(COPIES).orElse("1");
        if (copies.matches("[-+]?[\\d.]*")) {
            long count = arguments
                    .get(COPIES, text -> SettingValues.number(text, 1, maxCopies))
                    .orElse(1L);
            return new ColumnMapping(bindings, new Columns(optional, required), (int) count, "");
        }
        required.add(copies);
        return new ColumnMapping(bindings, new Columns(optional, required), 1, Columns.key(copies));
    }

    private static Map<String, String> mapped(Arguments arguments, Form form) {
        List<String> names = form.fields().stream().map(Field::name).toList();
        Map<String, String> mapped = new HashMap<>();
        for (Map.Entry<String, String> pair : arguments.all(MAP, Values::pair)) {
            String field = names.stream()
                    .filter(pair.getKey()::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> new UsageException("--map: the form " + form.name() + " has no field "
                            + pair.getKey() + "; its fields are " + String.join(", ", names)));
            mapped.put(field, pair.getValue());
        }
        return mapped;
    }
}

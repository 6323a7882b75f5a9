package dev.platen.zpl.internal.form;

import dev.platen.form.FieldException;
import dev.platen.form.Form;
import dev.platen.zpl.internal.field.CharacterSet;
import dev.platen.zpl.internal.field.FieldData;
import dev.platen.zpl.internal.field.FieldValue;
import dev.platen.zpl.internal.field.LabelField;
import dev.platen.zpl.internal.label.Label;
import dev.platen.zpl.internal.memory.ObjectName;
import dev.platen.zpl.internal.memory.StoredFormat;
import dev.platen.zpl.internal.memory.StoredObject;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.Syntax;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Writes a job that stores a form with its graphics and fonts, and recalls it for each set of values. */
final class ZplJobWriter implements Form.JobWriter {
    private static final char HEX_INDICATOR = '_';

    private final FormSource source;
    private final Label label;
    private final Consumer<Map<String, String>> check;
    private final OutputStream out;

    /** A serial number would start again with each recall, so it becomes a numbered field that each recall starts. */
    private final Map<Integer, FieldValue> serialNumbers = new TreeMap<>();

    private long copiesBefore;

    /** Writes the form. The check throws {@link FieldException} for values that the form cannot print. */
    ZplJobWriter(FormSource source, Label label, Consumer<Map<String, String>> check, OutputStream out)
            throws IOException {
        this.source = source;
        this.label = label;
        this.check = check;
        this.out = out;
        for (Map.Entry<ObjectName, StoredObject> object : source.objects().entrySet()) {
            write(object.getValue().definition(object.getKey()));
        }
        write(new StoredFormat(withSerialFieldsNumbered()).definition(source.name()));
    }

    @Override
    public void add(Map<String, String> values, int copies) throws IOException {
        check.accept(values);
        StringBuilder zpl = new StringBuilder("^XA" + source.settings() + "^XF" + source.name() + "^FS");
        serialNumbers.forEach((number, value) -> {
            FieldData start = value.after(copiesBefore);
            String commands = Objects.requireNonNull(value.counter()).commands(escaped(start));
            zpl.append(start.characterSet().command() + "^FN" + number + "^FH" + commands + "^FS");
        });
        zpl.append(CharacterSet.UTF_8.command());
        data(values).forEach((number, data) -> zpl.append("^FN" + number + "^FH^FD" + escaped(data) + "^FS"));
        if (copies > 0) {
            write(zpl + "^PQ" + copies + "^XZ");
            copiesBefore += copies;
        }
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }

    private List<Command> withSerialFieldsNumbered() {
        label.numbered().forEach((number, value) -> {
            if (value.counter() != null) {
                serialNumbers.put(number, value);
            }
        });
        Set<Integer> taken = label.fields().stream().map(LabelField::number).collect(Collectors.toSet());
        Map<Command, Command> replaced = new HashMap<>();
        int number = 0;
        for (LabelField field : label.fields()) {
            FieldValue value = field.value();
            if (value != null && value.counter() != null && field.number() == LabelField.UNNUMBERED) {
                while (taken.contains(number) || serialNumbers.containsKey(number)) {
                    number++;
                }
                serialNumbers.put(number, value);
                replaced.put(field.source(), new Command("^FN", String.valueOf(number), Syntax.DEFAULT, 0, 0));
            }
        }
        return source.commands().stream()
                .filter(command -> !command.key().equals("^SF"))
                .map(command -> replaced.getOrDefault(command, command))
                .toList();
    }

    /** The data of each number. An empty value is sent only where it must displace the form's own data. */
    private Map<Integer, FieldData> data(Map<String, String> values) {
        Map<Integer, FieldData> data = new TreeMap<>();
        for (LabelField field : label.fields()) {
            String name = StoredForm.fieldName(field.number());
            String value = StoredForm.isSlot(field) ? values.get(name) : null;
            if (value != null && (!value.isEmpty() || label.numbered().containsKey(field.number()))) {
                FieldData own =
                        FieldData.of(value.isEmpty() ? "" : field.content().dataFor(value));
                if (!own.equals(data.computeIfAbsent(field.number(), unused -> own))) {
                    throw new FieldException(
                            name,
                            "the fields that share this number need the value in different forms; number them apart");
                }
            }
        }
        return data;
    }

    /** Data in which nothing but printable ASCII is left, and no prefix or delimiter. */
    private static String escaped(FieldData data) {
        StringBuilder escaped = new StringBuilder();
        for (char b : data.bytes().toCharArray()) {
            if (b < ' ' || b >= '~' || b == '^' || b == ',' || b == HEX_INDICATOR) {
                escaped.append(HEX_INDICATOR)
                        .append(HexFormat.of().withUpperCase().toHexDigits((byte) b));
            } else {
                escaped.append(b);
            }
        }
        return escaped.toString();
    }

    private void write(String zpl) throws IOException {
        out.write((zpl + "\r\n").getBytes(StandardCharsets.ISO_8859_1));
    }
}

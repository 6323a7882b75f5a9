package dev.platen.zpl.internal.form;

import dev.platen.Diagnostic;
import dev.platen.Limits;
import dev.platen.device.Device;
import dev.platen.form.Field;
import dev.platen.form.FieldDiagnostic;
import dev.platen.form.FieldException;
import dev.platen.form.Form;
import dev.platen.inspect.FieldOverlaps;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.spi.CommandException;
import dev.platen.spi.JobContext;
import dev.platen.zpl.internal.command.Commands;
import dev.platen.zpl.internal.field.FieldData;
import dev.platen.zpl.internal.field.FieldValue;
import dev.platen.zpl.internal.field.LabelField;
import dev.platen.zpl.internal.label.FieldPainter;
import dev.platen.zpl.internal.label.Label;
import dev.platen.zpl.internal.label.LabelPrinter;
import dev.platen.zpl.internal.label.LabelTemplate;
import dev.platen.zpl.internal.memory.ObjectName;
import dev.platen.zpl.internal.memory.StoredFormat;
import dev.platen.zpl.internal.state.ZplState;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.Reporter;
import dev.platen.zpl.internal.syntax.Syntax;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A stored format as a form. Each {@code ^FN} number is a field, and values go straight to it, past the reader. */
public final class StoredForm implements Form {
    /** The guide's bound on the data of a field. */
    private static final int MAX_FIELD_LENGTH = 3072;

    private final ObjectName name;
    private final Label label;
    private final Limits limits;
    private final FormSource source;

    /** For each field's name, the first field of the label that has its number. */
    private final Map<String, LabelField> slots = new LinkedHashMap<>();

    /** The data with which a job has recalled the form, by the name of its field. */
    private final Map<String, FieldData> recalled = new LinkedHashMap<>();

    private @Nullable Prepared prepared;

    /** What is worked out once, for the first copy that is filled. */
    private record Prepared(LabelTemplate template, FieldOverlaps overlaps) {}

    private StoredForm(ObjectName name, Label label, Limits limits, FormSource source) {
        this.name = name;
        this.label = label;
        this.limits = limits;
        this.source = source;
        for (LabelField field : label.fields()) {
            if (isSlot(field)) {
                slots.putIfAbsent(fieldName(field.number()), field);
            }
        }
    }

    /**
     * Interprets a stored format as a printer in a state would, without changing that state.
     *
     * @param reportsFaults whether the job is told of the format's own faults
     */
    public static StoredForm compile(ObjectName name, StoredFormat format, ZplState printer, boolean reportsFaults) {
        ZplState trial = printer.trial(new TrialJob(printer.job(), reportsFaults));
        String settings = trial.settingCommands();
        for (Command command : format.commands()) {
            trial.execute(command, Commands.TABLE);
        }
        trial.endField();
        Label label = trial.label();
        if (reportsFaults) {
            new LabelPrinter(trial.job(), label).marks(label.page());
        }
        FormSource source = new FormSource(
                name, trial.objects().used(), settings, trial.format().commands());
        return new StoredForm(name, label, printer.job().settings().limits(), source);
    }

    /**
     * Tells an editor with which data a job recalls this form. That data may hold escapes, unlike a value, so the form
     * that the editor gets prints it as the job did for as long as the user leaves it alone.
     */
    public void tellRecalled(Map<Integer, FieldValue> numbered, JobContext job) {
        StoredForm form = new StoredForm(name, label, limits, source);
        Map<String, String> values = new LinkedHashMap<>();
        slots.forEach((field, slot) -> {
            FieldValue value = numbered.get(slot.number());
            if (value != null) {
                form.recalled.put(field, value.after(0));
                values.put(field, value.after(0).text(Reporter.SILENT));
            }
        });
        job.filled(form, values);
    }

    /** The name of the field that has a {@code ^FN} number. */
    static String fieldName(int number) {
        return "FN" + number;
    }

    @Override
    public String name() {
        return name.stem();
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        slots.forEach((field, slot) -> fields.add(new Field(
                field,
                slot.content().dataKind().orElseThrow(),
                MAX_FIELD_LENGTH,
                slot.content().detail())));
        return List.copyOf(fields);
    }

    @Override
    public Page fill(Map<String, String> values, long copiesBefore) {
        return print(values, copiesBefore, diagnostic -> {}, new HashMap<>());
    }

    @Override
    public Page fill(Map<String, String> values, long copiesBefore, Consumer<FieldDiagnostic> diagnostics) {
        Set<FieldDiagnostic> found = new LinkedHashSet<>();
        Map<String, List<Mark>> marks = new LinkedHashMap<>();
        Page page = print(values, copiesBefore, found::add, marks);
        prepared().overlaps().check(marks, found::add);
        for (FieldDiagnostic each : found) {
            Diagnostic d = each.diagnostic();
            diagnostics.accept(new FieldDiagnostic(
                    each.field(), new Diagnostic(d.severity(), d.code(), Syntax.DIALECT, 0, 0, d.message())));
        }
        return page;
    }

    @Override
    public JobWriter writeJob(OutputStream out) throws IOException {
        return new ZplJobWriter(source, label, this::fill, out);
    }

    private Page print(
            Map<String, String> values,
            long copiesBefore,
            Consumer<FieldDiagnostic> diagnostics,
            Map<String, List<Mark>> valueMarks) {
        if (copiesBefore < 0) {
            throw new IllegalArgumentException("copiesBefore is negative: " + copiesBefore);
        }
        Label filled = withValues(values);
        FieldPainter painter = painter();
        List<Mark> marks = prepared().template().marks(field -> {
            String slot = fieldName(field.number());
            String value = isSlot(field) ? values.get(slot) : null;
            if (value == null) {
                return painter.paintOrReport(field, filled.dataOf(field, copiesBefore), Reporter.SILENT);
            }
            Reporter reporter = (code, message) -> diagnostics.accept(new FieldDiagnostic(slot, code.with(message)));
            try {

                List<Mark> painted = painter.paint(field, dataFor(field, value), reporter);
                valueMarks.computeIfAbsent(slot, unused -> new ArrayList<>()).addAll(painted);
                return painted;
            } catch (CommandException e) {
                throw new FieldException(slot, String.valueOf(e.getMessage()));
            }
        });
        return new Page(1, label.page().sheetFor(marks), marks, Syntax.DIALECT, "");
    }

    private @Nullable FieldData dataFor(LabelField field, String value) {
        FieldData given = recalled.get(fieldName(field.number()));
        if (given != null && given.text(Reporter.SILENT).equals(value)) {
            return given;
        }
        return value.isEmpty() ? null : FieldData.of(field.content().dataFor(value));
    }

    /** The label with the values in place, where {@code ^FE} finds them. */
    private Label withValues(Map<String, String> values) {
        Map<Integer, FieldValue> numbered = new HashMap<>(label.numbered());
        values.forEach((field, value) -> {
            LabelField slot = slots.get(field);
            if (slot == null) {
                throw new FieldException(field, "form " + name() + " has no such field");
            } else if (value.length() > MAX_FIELD_LENGTH) {
                throw new FieldException(
                        field,
                        "the value has " + value.length() + " characters, and a field takes " + MAX_FIELD_LENGTH);
            }
            numbered.put(slot.number(), new FieldValue(FieldData.of(value), null, null, null));
        });
        return new Label(label.page(), label.fields(), numbered);
    }

    private synchronized Prepared prepared() {
        if (prepared == null) {
            FieldPainter painter = painter();
            LabelTemplate template = new LabelTemplate(
                    label.fields(),
                    field -> isSlot(field) || label.varies(field),
                    field -> painter.paintOrReport(field, label.dataOf(field, 0), Reporter.SILENT));
            prepared = new Prepared(template, new FieldOverlaps(template.marks(field -> List.of())));
        }
        return prepared;
    }

    /** Each copy has a device of its own, so that copies can be filled side by side. */
    private FieldPainter painter() {
        return new FieldPainter(label.page(), new Device(label.page().sheet(), limits, (sheet, marks) -> {}));
    }

    static boolean isSlot(LabelField field) {
        return field.number() != LabelField.UNNUMBERED
                && field.content().dataKind().isPresent();
    }
}

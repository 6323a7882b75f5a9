package dev.platen.zpl.internal.state;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.page.Mark;
import dev.platen.spi.JobContext;
import dev.platen.zpl.internal.field.FieldValue;
import dev.platen.zpl.internal.field.LabelField;
import dev.platen.zpl.internal.label.Label;
import dev.platen.zpl.internal.label.LabelPage;
import dev.platen.zpl.internal.label.LabelPrinter;
import dev.platen.zpl.internal.memory.ObjectName;
import dev.platen.zpl.internal.memory.StoredFormat;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.Reporter;
import dev.platen.zpl.internal.syntax.ZplCode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The format that is open, from its {@code ^XA} to its {@code ^XZ}. */
public final class Format {
    private final Limits limits;
    private final List<Command> commands = new ArrayList<>();
    private final List<LabelField> fields = new ArrayList<>();
    private final Map<Integer, FieldValue> numbered = new HashMap<>();
    private final Map<Integer, Command> numberedSources = new TreeMap<>();
    private final Map<Integer, Character> hexIndicators = new HashMap<>();
    private final List<Consumer<List<Mark>>> imageTakers = new ArrayList<>();
    private final Map<ObjectName, StoredFormat> recalled = new LinkedHashMap<>();
    private long heapBytes;
    private long recalledBytes;
    private int recallDepth;
    private int quantity = 1;
    private int replicates = 1;

    Format(Limits limits) {
        this.limits = limits;
    }

    /** Notes a command that is about to run, and holds the format to the limit on a page's memory. */
    void record(Command command) {
        if (!command.key().equals("^XF")) {
            heapBytes += command.heapBytes();
            limits.check(Limit.PAGE_MEMORY, heapBytes);
            commands.add(command);
        }
    }

    /** Notes that a stored format starts to run, and holds it to the limits on macros. */
    public void beginRecall(ObjectName name, StoredFormat stored) {
        recalledBytes += stored.heapBytes();
        limits.check(Limit.MACRO_EXPANSION, recalledBytes);
        limits.check(Limit.MACRO_DEPTH, ++recallDepth);
        recalled.put(name, stored);
    }

    public void endRecall() {
        recallDepth--;
    }

    /** The stored formats that have been recalled into this one. */
    public Map<ObjectName, StoredFormat> recalled() {
        return Collections.unmodifiableMap(recalled);
    }

    /** The format commands that have run since {@code ^XA}, with those of a recalled format in place of its {@code ^XF}. */
    public List<Command> commands() {
        return Collections.unmodifiableList(commands);
    }

    /** Adds a field above those so far. */
    public void add(LabelField field) {
        fields.add(field);
    }

    /** Adds a field beneath those so far. */
    public void addBeneath(LabelField field) {
        fields.add(0, field);
    }

    /** Asks for the marks of the finished label, in page units from its corner and before it is moved or turned. */
    public void onEnd(Consumer<List<Mark>> imageTaker) {
        imageTakers.add(imageTaker);
    }

    /** Sets how many labels are printed, which may be none, and how many in a row share each serial number. */
    public void setQuantity(int labels, int labelsPerNumber) {
        quantity = labels;
        replicates = labelsPerNumber;
    }

    /** Gives a number its data. A field's own data yields to any that is sent for its number, before or after it. */
    void setNumbered(int number, FieldValue value, Command source, boolean isOnlyData) {
        if (isOnlyData || !numbered.containsKey(number)) {
            numbered.put(number, value);
            numberedSources.put(number, source);
        }
    }

    /** The {@code ^FH} of a numbered field also serves the data that is sent for it later. */
    void setHexIndicator(int number, char indicator) {
        hexIndicators.put(number, indicator);
    }

    /** The finished format on a page, above the fields that an earlier label has left. */
    Label label(LabelPage page, List<LabelField> background) {
        hexIndicators.forEach((number, indicator) -> numbered.computeIfPresent(
                number,
                (unused, value) -> value.hexIndicator() != null
                        ? value
                        : new FieldValue(value.data(), indicator, value.counter(), value.insertIndicator())));
        List<LabelField> all = new ArrayList<>(background);
        for (LabelField field : fields) {
            Command source = numberedSources.get(field.number());
            all.add(source == null ? field : field.withValue(field.value(), field.number(), source));
        }
        return new Label(page, all, numbered);
    }

    /** Prints the label. A format without fields only changes settings, and prints nothing. */
    void print(Label label, JobContext job) {
        reportUnusedData(job);
        for (Consumer<List<Mark>> imageTaker : imageTakers) {
            imageTaker.accept(new LabelPrinter(job, label).marks(label.page().unmoved()));
        }
        if (!fields.isEmpty() && quantity > 0) {
            new LabelPrinter(job, label).print(quantity, replicates);
        }
    }

    private void reportUnusedData(JobContext job) {
        Map<Integer, Command> unused = new TreeMap<>(numberedSources);
        for (LabelField field : fields) {
            unused.remove(field.number());
            if (field.value() != null && field.value().insertIndicator() != null) {
                return;
            }
        }
        unused.forEach((number, source) -> {
            if (!source.parameters().isBlank()) {
                Reporter.of(job, source)
                        .report(
                                ZplCode.UNKNOWN_FIELD,
                                "no field of the label has the number ^FN" + number + "; its data is left out");
            }
        });
    }
}

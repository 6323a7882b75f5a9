package dev.platen.zpl.internal.label;

import dev.platen.Limit;
import dev.platen.device.Device;
import dev.platen.form.Field;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.spi.JobContext;
import dev.platen.zpl.internal.field.FieldData;
import dev.platen.zpl.internal.field.LabelField;
import dev.platen.zpl.internal.syntax.Command;
import dev.platen.zpl.internal.syntax.Reporter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Prints the labels of a format on a job's device. */
public final class LabelPrinter {
    private final JobContext job;
    private final Label label;

    /** A fault that every copy has is reported once. */
    private final Set<String> reported = new HashSet<>();

    public LabelPrinter(JobContext job, Label label) {
        this.job = job;
        this.label = label;
    }

    /**
     * Prints a page for each label.
     *
     * @param replicates how many labels in a row share each serial number
     */
    public void print(int quantity, int replicates) {
        job.settings().limits().check(Limit.REPEATED_PAGES, quantity);
        if (quantity == 1) {
            eject(marks(label.page()), 0);
            return;
        }
        LabelTemplate template = new LabelTemplate(label.fields(), label::varies, painter(label.page(), 0));
        for (int copy = 0; copy < quantity; copy++) {
            eject(template.marks(painter(label.page(), copy / replicates)), copy / replicates);
        }
    }

    /** The marks of the first label on a page. */
    public List<Mark> marks(LabelPage page) {
        Function<LabelField, List<Mark>> painter = painter(page, 0);
        List<Mark> marks = new ArrayList<>();
        for (LabelField field : label.fields()) {
            marks.addAll(painter.apply(field));
        }
        return marks;
    }

    /** Paints the fields of one label, and holds their marks to the limit before they are on the page. */
    private Function<LabelField, List<Mark>> painter(LabelPage page, long steps) {
        FieldPainter painter = new FieldPainter(page, job.device());
        long[] heapBytes = {0};
        return field -> {
            List<Mark> marks = painter.paintOrReport(field, label.dataOf(field, steps), reporterFor(field.source()));
            heapBytes[0] += Marks.heapBytes(marks);
            job.settings().limits().check(Limit.PAGE_MEMORY, heapBytes[0]);
            return marks;
        };
    }

    private Reporter reporterFor(Command source) {
        return (code, message) -> {
            if (reported.add(source.offset() + code.id())) {
                job.report(code, source.offset(), source.line(), message);
            }
        };
    }

    private void eject(List<Mark> marks, long steps) {
        for (LabelField field : label.fields()) {
            boolean isTag = field.content().dataKind().orElse(null) == Field.Kind.RFID;
            FieldData data = isTag ? label.dataOf(field, steps) : null;
            if (data != null) {
                job.annotate("rfid", field.content().detail(), data.bytes());
            }
        }
        Device device = job.device();
        device.setSheet(label.page().sheetFor(marks));
        marks.forEach(device::add);
        device.eject();
    }
}

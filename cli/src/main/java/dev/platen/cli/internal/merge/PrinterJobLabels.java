package dev.platen.cli.internal.merge;

import dev.platen.cli.internal.job.JobOutcome;
import dev.platen.cli.internal.job.RawOutput;
import dev.platen.cli.internal.shell.UsageException;
import dev.platen.form.FieldDiagnostic;
import dev.platen.form.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Filled forms as a job in the form's own language, for a real printer. */
final class PrinterJobLabels implements LabelOutput {
    private static final String FORMAT = "job";
    private static final String PGL = "pgl";

    private final Form form;
    private final RawOutput output;
    private final Form.JobWriter writer;
    private boolean empty = true;

    PrinterJobLabels(Form form, RawOutput output) {
        this.form = form;
        this.output = output;
        this.writer = output.open(form::writeJob);
    }

    /** Whether a format's name asks for a printer job. The name {@code zpl} does not: it asks for pictures of the labels. */
    static boolean isAskedFor(String format, Form form) {
        if (format.equals(PGL) && !form.fill(Map.of()).dialect().equals(PGL)) {
            throw new UsageException("the form is not written in PGL; --format job writes a job in its own language");
        }
        return format.equals(FORMAT) || format.equals(PGL);
    }

    @Override
    public List<FieldDiagnostic> add(Map<String, String> values, int copies) {
        // The printer will not say what goes wrong on the label, so it is filled here too.
        List<FieldDiagnostic> diagnostics = new ArrayList<>();
        form.fill(values, 0, diagnostics::add);
        output.write(() -> writer.add(values, copies));
        empty = false;
        return diagnostics;
    }

    @Override
    public void finish(JobOutcome outcome) {
        if (!empty) {
            output.write(writer::finish);
            output.commit();
        }
    }

    @Override
    public void close() {
        output.close();
    }
}

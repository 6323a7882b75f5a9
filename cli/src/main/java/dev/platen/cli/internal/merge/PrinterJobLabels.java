package dev.platen.cli.internal.merge;

import dev.platen.cli.internal.job.JobOutcome;
import dev.platen.cli.internal.job.RawOutput;
import dev.platen.form.FieldDiagnostic;
import dev.platen.form.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Filled forms as a job in the form's own language, for a real printer. */
final class PrinterJobLabels implements LabelOutput {
    static final String FORMAT = "pgl";

    private final Form form;
    private final RawOutput output;
    private final Form.JobWriter writer;
    private boolean empty = true;

    PrinterJobLabels(Form form, RawOutput output) {
        this.form = form;
        this.output = output;
        this.writer = output.open(form::writeJob);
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

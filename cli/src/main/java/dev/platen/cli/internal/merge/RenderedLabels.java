package dev.platen.cli.internal.merge;

import dev.platen.cli.internal.job.JobOutcome;
import dev.platen.cli.internal.job.OutputDocument;
import dev.platen.cli.internal.shell.Console;
import dev.platen.form.FieldDiagnostic;
import dev.platen.form.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Filled forms as the pages of a document. */
final class RenderedLabels implements LabelOutput {
    private final Form form;
    private final OutputDocument document;
    private final Console console;
    private long printed;

    RenderedLabels(Form form, OutputDocument document, Console console) {
        this.form = form;
        this.document = document;
        this.console = console;
    }

    @Override
    public List<FieldDiagnostic> add(Map<String, String> values, int copies) {
        List<FieldDiagnostic> diagnostics = new ArrayList<>();
        for (int i = 0; i < copies; i++) {
            document.add(i == 0 ? form.fill(values, printed, diagnostics::add) : form.fill(values, printed));
            // Only now, so that a row that is refused uses up no serial number.
            printed++;
        }
        return diagnostics;
    }

    @Override
    public void finish(JobOutcome outcome) {
        document.finish(outcome);
        document.listFiles(console);
    }

    @Override
    public void close() {
        document.close();
    }
}

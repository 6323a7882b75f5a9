package dev.platen.cli.internal.merge;

import dev.platen.cli.internal.job.Document;
import dev.platen.cli.internal.job.Outcome;
import dev.platen.form.FieldDiagnostic;
import dev.platen.form.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Filled forms as the pages of a document. */
final class RenderedLabels implements Labels {
    private final Form form;
    private final Document document;
    private long printed;

    RenderedLabels(Form form, Document document) {
        this.form = form;
        this.document = document;
    }

    @Override
    public List<FieldDiagnostic> add(Map<String, String> values, int copies) {
        List<FieldDiagnostic> diagnostics = new ArrayList<>();
        document.add(form.fill(values, printed++, diagnostics::add));
        for (int i = 1; i < copies; i++) {
            document.add(form.fill(values, printed++));
        }
        return diagnostics;
    }

    @Override
    public void finish(Outcome outcome) {
        document.finish(outcome);
    }

    @Override
    public void close() {
        document.close();
    }
}

package dev.platen.cli.internal.merge;

import dev.platen.cli.internal.job.Document;
import dev.platen.cli.internal.job.Outcome;
import dev.platen.form.Form;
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
    public void add(Map<String, String> values, int copies) {

        for (int i = 0; i < copies; i++) {
            document.add(form.fill(values, printed));
            printed++;
        }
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

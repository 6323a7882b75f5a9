package dev.platen.cli.internal.merge;

import dev.platen.cli.internal.job.Document;
import dev.platen.cli.internal.job.Outcome;
import dev.platen.form.Form;
import dev.platen.page.Page;
import java.util.Map;

/** Filled forms as the pages of a document. */
record RenderedLabels(Form form, Document document) implements Labels {
    @Override
    public void add(Map<String, String> values, int copies) {
        Page page = form.fill(values);
        for (int i = 0; i < copies; i++) {
            document.add(page);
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

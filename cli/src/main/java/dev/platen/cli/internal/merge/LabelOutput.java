package dev.platen.cli.internal.merge;

import dev.platen.cli.internal.job.JobOutcome;
import dev.platen.form.FieldDiagnostic;
import java.util.List;
import java.util.Map;

/** Where filled forms go. */
interface LabelOutput extends AutoCloseable {
    /**
     * Adds copies of the form with these values, and returns what is wrong with how the values print.
     *
     * @throws dev.platen.form.FieldException if a field cannot print its value; nothing is added
     */
    List<FieldDiagnostic> add(Map<String, String> values, int copies);

    /** Completes the output. With no labels there is none. */
    void finish(JobOutcome outcome);

    @Override
    void close();
}

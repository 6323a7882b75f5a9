package dev.platen.cli.internal.merge;

import dev.platen.Diagnostic;
import dev.platen.DiagnosticCode;
import dev.platen.Severity;

/** What a merge can find wrong with its data. */
public enum MergeCode implements DiagnosticCode {
    /** A value is too long for its field, its barcode cannot hold it, or it is no count of copies; the row is left out. */
    BAD_VALUE("merge.bad-value", Severity.ERROR),
    /** A row has more cells than the header, or a key twice, or a nested value; it is left out. */
    BAD_ROW("merge.bad-row", Severity.ERROR),
    /** A row has no value for one of the form's fields, which stays empty. */
    UNFILLED_FIELD("merge.unfilled-field", Severity.WARNING),
    /** A value looks unmeant, such as 1.23457E+11, #N/A, a last row of totals or a padded barcode; it is printed. */
    SUSPECT_VALUE("merge.suspect-value", Severity.WARNING),
    /** The data is not Unicode, and is read as Windows-1252. */
    DECODED("merge.decoded", Severity.NOTE);

    private final String id;
    private final Severity severity;

    MergeCode(String id, Severity severity) {
        this.id = id;
        this.severity = severity;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Severity severity() {
        return severity;
    }

    Diagnostic at(long line, String message) {
        return new Diagnostic(severity, id, "job", 0, line, message);
    }
}

package dev.platen.cli.internal.merge;

import static dev.platen.DiagnosticCode.error;
import static dev.platen.DiagnosticCode.note;
import static dev.platen.DiagnosticCode.warning;

import dev.platen.DiagnosticCode;

/** What a merge can find wrong with its data. */
public final class MergeCode {
    /** A value is too long for its field, its barcode cannot hold it, or it is no count of copies; the row is left out. */
    public static final DiagnosticCode BAD_VALUE = error("merge.bad-value");

    /** A row has more cells than the header, or a key twice, or a nested value; it is left out. */
    public static final DiagnosticCode BAD_ROW = error("merge.bad-row");

    /** A row has no value for one of the form's fields, which stays empty. */
    public static final DiagnosticCode UNFILLED_FIELD = warning("merge.unfilled-field");

    /** A value looks unmeant, such as 1.23457E+11, #N/A, a last row of totals or a padded barcode; it is printed. */
    public static final DiagnosticCode SUSPECT_VALUE = warning("merge.suspect-value");

    /** The data is not Unicode, and its code page is guessed. */
    public static final DiagnosticCode DECODED = note("merge.decoded");

    private MergeCode() {}
}

package dev.platen.cli.internal.merge;

import static dev.platen.DiagnosticCode.error;
import static dev.platen.DiagnosticCode.warning;

import dev.platen.DiagnosticCode;

/** What a merge can find wrong with its data. */
public final class MergeCode {
    /** A value is too long for its field, its barcode cannot hold it, it is no count of copies, or it is a formula with no saved result; the row is left out. */
    public static final DiagnosticCode BAD_VALUE = error("merge.bad-value");

    /** A row has a stray quote, more cells than the header, a key twice or a nested value; it is left out. */
    public static final DiagnosticCode BAD_ROW = error("merge.bad-row");

    /** A row has no value for one of the form's fields, which stays empty. */
    public static final DiagnosticCode UNFILLED_FIELD = warning("merge.unfilled-field");

    /** A value looks unmeant, such as 1.23457E+11, #N/A, a last row of totals or a padded barcode; it is printed. */
    public static final DiagnosticCode SUSPECT_VALUE = warning("merge.suspect-value");

    /** A workbook's date has no fixed format, or a number's format cannot be applied; the value may look different. */
    public static final DiagnosticCode CELL_FORMAT = warning("merge.cell-format");

    private MergeCode() {}
}

package dev.platen.cli.internal.data;

import static dev.platen.DiagnosticCode.note;
import static dev.platen.DiagnosticCode.warning;

import dev.platen.DiagnosticCode;

/** What a merge has to say about its data file. */
public final class DataCode {
    /** The data is not Unicode, and its code page is guessed. */
    public static final DiagnosticCode DECODED = note("merge.decoded");

    /** The guessed code page of the data has a close rival, or is not a Western one. */
    public static final DiagnosticCode DOUBTFUL_ENCODING = warning("merge.doubtful-encoding");

    /** Quotes in CSV join lines that each look like a row; they are read as one. */
    public static final DiagnosticCode JOINED_ROWS = warning("merge.joined-rows");

    /** Several sheets of a workbook have the columns, and only the first is printed. */
    public static final DiagnosticCode OTHER_SHEETS = warning("merge.other-sheets");

    /** A sheet has rows that are hidden or filtered out; they are printed like the others. */
    public static final DiagnosticCode HIDDEN_ROWS = warning("merge.hidden-rows");

    private DataCode() {}
}

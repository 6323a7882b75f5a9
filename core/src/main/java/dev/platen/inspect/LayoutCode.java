package dev.platen.inspect;

import static dev.platen.DiagnosticCode.warning;

import dev.platen.DiagnosticCode;

/** What an inspection can find wrong with a page that printed as its job asked. */
public final class LayoutCode {
    /** Text, a barcode or a picture runs past the edge of the sheet, and is cut off. */
    public static final DiagnosticCode OFF_PAGE = warning("layout.off-page");

    /** Text or a barcode is printed over other text or another barcode. */
    public static final DiagnosticCode OVERLAP = warning("layout.overlap");

    /** Ink or the edge of the sheet lies in the clear margin that a scanner needs beside a barcode. */
    public static final DiagnosticCode QUIET_ZONE = warning("layout.quiet-zone");

    private LayoutCode() {}
}

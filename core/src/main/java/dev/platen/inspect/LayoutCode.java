package dev.platen.inspect;

import dev.platen.DiagnosticCode;
import dev.platen.Severity;

/** What an inspection can find wrong with a page that printed as its job asked. */
public enum LayoutCode implements DiagnosticCode {
    /** Text, a barcode or a picture runs past the edge of the sheet, and is cut off. */
    OFF_PAGE("layout.off-page"),
    /** Text or a barcode is printed over other text or another barcode. */
    OVERLAP("layout.overlap"),
    /** Ink or the edge of the sheet lies in the clear margin that a scanner needs beside a barcode. */
    QUIET_ZONE("layout.quiet-zone");

    private final String id;

    LayoutCode(String id) {
        this.id = id;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Severity severity() {
        return Severity.WARNING;
    }
}

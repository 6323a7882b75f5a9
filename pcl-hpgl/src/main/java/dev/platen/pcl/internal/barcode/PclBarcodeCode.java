package dev.platen.pcl.internal.barcode;

import dev.platen.DiagnosticCode;
import dev.platen.Severity;

/** What can go wrong with a barcode in a PCL job. */
public enum PclBarcodeCode implements DiagnosticCode {
    /** The data does not suit the symbology, so the barcode is left out. */
    DATA("pcl.barcode-data", Severity.ERROR),
    /** The barcode type is not one that Platen draws, or its command is malformed, so no bars are printed. */
    COMMAND("pcl.barcode-command", Severity.ERROR),
    /** A barcode reaches past the edge of the sheet and may not scan. */
    CLIPPED("pcl.barcode-clipped", Severity.WARNING),
    /** The readable line of a barcode is set in a stand-in for a font that is not installed. */
    STAND_IN("pcl.barcode-stand-in", Severity.NOTE);

    private final String id;
    private final Severity severity;

    PclBarcodeCode(String id, Severity severity) {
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
}

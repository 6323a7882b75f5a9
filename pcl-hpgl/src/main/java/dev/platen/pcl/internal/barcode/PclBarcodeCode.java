package dev.platen.pcl.internal.barcode;

import static dev.platen.DiagnosticCode.error;
import static dev.platen.DiagnosticCode.note;
import static dev.platen.DiagnosticCode.warning;

import dev.platen.DiagnosticCode;

/** What can go wrong with a barcode in a PCL job. */
public final class PclBarcodeCode {
    /** The data does not suit the symbology, so the barcode is left out. */
    public static final DiagnosticCode DATA = error("pcl.barcode-data");

    /** The barcode type is not one that Platen draws, or its command is malformed, so no bars are printed. */
    public static final DiagnosticCode COMMAND = error("pcl.barcode-command");

    /** A barcode reaches past the edge of the sheet and may not scan. */
    public static final DiagnosticCode CLIPPED = warning("pcl.barcode-clipped");

    /** The readable line of a barcode is set in a stand-in for a font that is not installed. */
    public static final DiagnosticCode STAND_IN = note("pcl.barcode-stand-in");

    private PclBarcodeCode() {}
}

package dev.platen.pgl.internal.barcode;

import dev.platen.DiagnosticCode;
import dev.platen.Severity;
import dev.platen.pgl.internal.syntax.PglException;

/** What can go wrong in a BARCODE block. */
public enum BarcodeCode {
    /** The barcode type is not one that Platen draws, so the symbol is left out. */
    UNKNOWN_TYPE("pgl.barcode-type", Severity.ERROR, 88),
    /** The parameter line of a barcode is malformed, so the symbol is left out. */
    SYNTAX("pgl.barcode-syntax", Severity.ERROR, 91),
    /** The height of a barcode is out of range, so the symbol is left out. */
    HEIGHT("pgl.barcode-height", Severity.ERROR, 95),
    /** The data has a character that the symbology cannot encode, so the symbol is left out. */
    CHARACTER("pgl.barcode-character", Severity.ERROR, 96),
    /** The data is too short or too long for the symbology, so the symbol is left out. */
    LENGTH("pgl.barcode-length", Severity.ERROR, 97),
    /** Bar widths are zero, do not ascend or are too few or too many, so the symbol is left out. */
    RATIO("pgl.barcode-ratio", Severity.ERROR, 100),
    /** The PDF line is malformed or has no room, so the symbol prints with default text or with none. */
    READABLE_LINE("pgl.barcode-readable-line", Severity.WARNING, 101),
    /** A barcode option is unknown or cannot be honoured, so the symbol prints with the nearest that can. */
    OPTION("pgl.barcode-option", Severity.WARNING, 0),
    /** A barcode prints and scans, with a stand-in for a size, a font or an obsolete form that Platen lacks. */
    STAND_IN("pgl.barcode-stand-in", Severity.WARNING, 0),

    /** A barcode has a PDF line that its type ignores, or its digits are in a plain face since OCR-B is not installed. */
    CAPTION("pgl.barcode-caption", Severity.NOTE, 0);

    @SuppressWarnings("ImmutableEnumChecker") // A record of a string and an enum.
    public final DiagnosticCode code;

    /** The number under which a printer reports this, or 0 if it has none. */
    final int printerError;

    BarcodeCode(String id, Severity severity, int printerError) {
        this.code = new DiagnosticCode(id, severity);
        this.printerError = printerError;
    }

    PglException fault(String message) {
        return new PglException(code, printerError, message);
    }
}

package dev.platen.pdf.internal.foreign;

import static dev.platen.DiagnosticCode.error;
import static dev.platen.DiagnosticCode.note;
import static dev.platen.DiagnosticCode.warning;

import dev.platen.DiagnosticCode;

/** The diagnostics of a PDF that is read. */
public final class PdfCode {
    /** The PDF is cut short or corrupt, and only what can still be read is printed. */
    public static final DiagnosticCode DAMAGED = error("pdf.damaged");

    /** The PDF is encrypted, so it is skipped. */
    public static final DiagnosticCode ENCRYPTED = error("pdf.encrypted");

    /** Bytes follow the end of the PDF with no universal exit before them, and are skipped. */
    public static final DiagnosticCode TRAILING_DATA = error("pdf.trailing-data");

    /** A page cannot be turned into pixels, as when it has a JPEG 2000 or JBIG2 image. */
    public static final DiagnosticCode NOT_DRAWABLE = error("pdf.not-drawable");

    /** The PDF names a font that it does not hold, so another stands in for it. */
    public static final DiagnosticCode FONT_MISSING = warning("pdf.font-missing");
    /** A page has a hidden layer or breaks PDF/A, so it is stored as a picture with invisible text. */
    public static final DiagnosticCode STORED_AS_PICTURE = note("pdf.stored-as-picture");

    private PdfCode() {}
}

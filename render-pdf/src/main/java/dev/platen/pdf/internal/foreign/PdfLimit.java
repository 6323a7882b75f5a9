package dev.platen.pdf.internal.foreign;

import dev.platen.setting.DialectLimit;

/** The limits that a PDF has beside those of every job. */
public final class PdfLimit {
    /** A PDF is held whole, since it is read from its end, and PDFBox unpacks each stream whole. */
    public static final DialectLimit MEMORY =
            new DialectLimit("pdf.memory", 64L << 20, "bytes in one PDF, or unpacked for one of its pages or fonts");

    private PdfLimit() {}
}

/** The format PDF, and PDF as a part of a job or as stationery. */
@SuppressWarnings("requires-transitive-automatic") // PdfPages takes a document of PDFBox, which has no descriptor.
module dev.platen.pdf {
    requires transitive dev.platen.core;
    requires transitive org.apache.pdfbox;
    requires dev.platen.raster;
    requires java.desktop;
    requires org.apache.fontbox;
    requires org.apache.pdfbox.io;
    requires org.apache.xmpbox;

    exports dev.platen.pdf;

    provides dev.platen.spi.Dialect with
            dev.platen.pdf.PdfDialect;
    provides dev.platen.spi.OutputFormat with
            dev.platen.pdf.PdfFormat;
}

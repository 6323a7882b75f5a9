/** The format PDF. */
module dev.platen.pdf {
    requires transitive dev.platen.core;
    requires dev.platen.raster;

    exports dev.platen.pdf;

    provides dev.platen.spi.OutputFormat with
            dev.platen.pdf.PdfFormat;
}

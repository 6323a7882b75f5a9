/** The entry point, the job reader, the device, pages, fonts and barcodes. */
module dev.platen.core {
    requires transitive java.desktop;
    requires static transitive org.jspecify;
    requires okapibarcode;
    requires org.apache.fontbox;
    requires org.apache.pdfbox.io;

    exports dev.platen;
    exports dev.platen.arrange;
    exports dev.platen.barcode;
    exports dev.platen.device;
    exports dev.platen.font;
    exports dev.platen.form;
    exports dev.platen.inspect;
    exports dev.platen.page;
    exports dev.platen.setting;
    exports dev.platen.spi;
    exports dev.platen.spi.image;
    exports dev.platen.spi.recovery;
    exports dev.platen.spi.text;
    exports dev.platen.stream;

    uses dev.platen.spi.Dialect;
    uses dev.platen.spi.OutputFormat;
    uses dev.platen.spi.PageImager;

    provides dev.platen.spi.OutputFormat with
            dev.platen.internal.text.TextFormat;
}

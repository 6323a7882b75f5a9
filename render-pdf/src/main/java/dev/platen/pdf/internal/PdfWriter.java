package dev.platen.pdf.internal;

import dev.platen.OutputOptions;
import dev.platen.page.Page;
import dev.platen.pdf.internal.file.PdfFile;
import dev.platen.spi.OutputFormat;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes pages to one PDF. The file is created with the first page, so a job with no pages leaves no file. */
public final class PdfWriter implements PageWriter {
    private final OutputFormat.Destination destination;
    private final OutputOptions options;
    private @Nullable PdfDocument document;

    public PdfWriter(OutputFormat.Destination destination, OutputOptions options) {
        this.destination = destination;
        this.options = options;
    }

    @Override
    public void write(Page page) throws IOException {
        if (document == null) {
            document = new PdfDocument(new PdfFile(destination.next(), options.threads()), options, page.sheet());
        }
        document.add(page);
    }

    @Override
    public void finish() throws IOException {
        if (document != null) {
            document.finish();
        }
    }

    @Override
    public void close() {
        if (document != null) {
            document.close();
        }
    }
}

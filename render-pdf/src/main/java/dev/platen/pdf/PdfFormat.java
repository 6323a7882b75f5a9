package dev.platen.pdf;

import dev.platen.OutputOptions;
import dev.platen.pdf.internal.PdfWriter;
import dev.platen.spi.OutputFormat;
import dev.platen.spi.PageWriter;
import java.util.List;

/**
 * The {@code pdf} format: vector graphics and searchable text, written page by page. The same pages always give the
 * same bytes.
 */
public final class PdfFormat implements OutputFormat {
    /** Creates the format. {@link java.util.ServiceLoader} calls this. */
    public PdfFormat() {}

    @Override
    public String name() {
        return "pdf";
    }

    @Override
    public List<String> extensions() {
        return List.of("pdf");
    }

    @Override
    public String mediaType() {
        return "application/pdf";
    }

    @Override
    public boolean isFilePerPage() {
        return false;
    }

    @Override
    public PageWriter open(Destination destination, OutputOptions options) {
        return new PdfWriter(destination, options);
    }
}

package dev.platen.pdf.internal;

import dev.platen.Diagnostic;
import dev.platen.JobSource;
import dev.platen.OutputOptions;
import dev.platen.page.Page;
import dev.platen.pdf.internal.file.PdfFile;
import dev.platen.spi.OutputFormat;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes pages to one PDF. The file is created with the first page, so a job with no pages leaves no file. */
public final class PdfWriter implements PageWriter {
    private final OutputFormat.Destination destination;
    private final OutputOptions options;
    private final Map<String, JobSource> sources = new LinkedHashMap<>();
    private @Nullable PdfDocument document;

    public PdfWriter(OutputFormat.Destination destination, OutputOptions options) {
        this.destination = destination;
        this.options = options;
    }

    @Override
    public void write(Page page) throws IOException {
        if (document == null) {
            document = new PdfDocument(
                    new PdfFile(destination.next(), options.threads(), options.pdf()), options, page.sheet());
        }
        document.add(page);
    }

    @Override
    public void addSource(String fileName, JobSource source) {
        String name = fileName;
        for (int number = 2; sources.containsKey(name); number++) {
            name = number + "-" + fileName;
        }
        sources.put(name, source);
    }

    @Override
    public void finish() throws IOException {
        if (document != null) {
            document.finish(sources);
        }
    }

    @Override
    public List<Diagnostic> warnings() {
        return document == null ? List.of() : document.warnings();
    }

    @Override
    public void close() {
        if (document != null) {
            document.close();
        }
    }
}

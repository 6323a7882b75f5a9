package dev.platen.pdf;

import dev.platen.Diagnostic;
import dev.platen.JobResult;
import dev.platen.OutputOptions;
import dev.platen.PdfOptions;
import dev.platen.Platen;
import dev.platen.page.Page;
import dev.platen.pdf.internal.PdfWriter;
import dev.platen.spi.PageWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;

/**
 * Appends pages to a document of Apache PDFBox that belongs to the caller.
 *
 * <pre>{@code
 * try (PDDocument document = Loader.loadPDF(coverLetter)) {
 *     PdfPages.append(Platen.create(), job, document);
 *     document.save(target);
 * }
 * }</pre>
 *
 * <p>The pages are the ones that the {@code pdf} format writes, stationery included. The document's metadata and
 * protection stay the caller's, so {@link PdfOptions} have no effect. The pages are held in memory.
 */
public final class PdfPages {
    /** The transparency that pages may use needs this version of PDF. */
    private static final float MIN_VERSION = 1.4f;

    private PdfPages() {}

    /** Reads a job and appends its pages. A job that is refused leaves the document as it was. */
    public static JobResult append(Platen platen, InputStream job, PDDocument document) throws IOException {
        try (PageWriter writer = writer(platen.outputOptions(), document)) {
            JobResult result = platen.read(job, writer::write);
            writer.finish();
            return result.with(writer.warnings());
        }
    }

    /** Starts writing pages, such as filled forms, which {@link PageWriter#finish()} appends to the document. */
    public static PageWriter writer(OutputOptions options, PDDocument document) {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        PageWriter writer = new PdfWriter(() -> pdf, options.withPdf(PdfOptions.DEFAULT));
        return new PageWriter() {
            @Override
            public void write(Page page) throws IOException {
                writer.write(page);
            }

            @Override
            public void finish() throws IOException {
                writer.finish();
                if (pdf.size() > 0) {
                    appendAll(pdf.toByteArray(), document);
                }
            }

            @Override
            public List<Diagnostic> warnings() {
                return writer.warnings();
            }

            @Override
            public void close() {
                writer.close();
            }
        };
    }

    /** The source stays open, since its streams are read when the document is saved. It holds nothing but heap. */
    private static void appendAll(byte[] pdf, PDDocument document) throws IOException {
        for (PDPage page : Loader.loadPDF(pdf).getPages()) {
            document.importPage(page);
        }
        document.setVersion(Math.max(document.getVersion(), MIN_VERSION));
    }
}

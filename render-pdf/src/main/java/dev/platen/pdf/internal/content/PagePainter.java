package dev.platen.pdf.internal.content;

import dev.platen.Diagnostic;
import dev.platen.OutputOptions;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import dev.platen.pdf.internal.file.PdfFile;
import dev.platen.pdf.internal.file.StreamSource;
import dev.platen.pdf.internal.file.Syntax;
import dev.platen.spi.StationeryFeed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes the content of a document's pages, and the fonts, images and forms that it uses. */
public final class PagePainter {
    /** No printer is coarser. A sheet has a lower resolution only to keep a picture of it within the pixel limit. */
    private static final int MIN_PRINTER_RESOLUTION = 200;

    private final OutputOptions options;
    private final DocumentResources document;
    private final VectorSupport vectorSupport;
    private final StationeryFeed stationery;

    public PagePainter(PdfFile file, OutputOptions options) {
        this.options = options;
        this.document = new DocumentResources(file, options);
        this.vectorSupport = new VectorSupport(document.model);
        this.stationery = new StationeryFeed(options);
    }

    /**
     * Writes a page's content, and adds the entries that lead to it to the page's dictionary.
     *
     * @param base from the sheet to the page's default user space
     */
    public void paint(Page page, Transform base, Syntax entries) throws IOException {
        Box sheet = page.sheet().bounds();
        int dpi = dpiFor(page);
        ContentStream stream = new ContentStream(document.patterns, base);
        MarkPainter painter = new MarkPainter(document, stream, sheet, dpi, false);
        if (vectorSupport.test(page.marks())) {
            painter.paint(page.marks());
        } else {
            painter.paint(List.of(RasterFallback.of(page.marks(), sheet, dpi, options)));
            painter.paintInvisible(page.find(Mark.Text.class));
        }
        Optional<Mark.Image> paper = stationery.next(page.sheet());
        if (paper.isPresent()) {
            // It is multiplied with the finished page, so that no mark of the job erases or inverts it.
            painter.paintForeign(paper.get(), Blend.MULTIPLY);
        }
        Syntax content = new Syntax().matrix(base).add("cm\n");
        if (stream.blends()) {
            // A PDF page starts out transparent, and a blend mode has no effect where nothing has been painted.
            content.add("1 g ").rectangle(sheet).add("f\n");
        }
        byte[] bytes = content.add(stream.graphics()).toBytes();
        stream.resources().addTo(entries);
        entries.add("/Contents ").reference(document.file.stream(StreamSource.of(new Syntax(), bytes)));
    }

    private int dpiFor(Page page) {
        Sheet sheet = page.sheet();
        Sheet printed = sheet.resolution() < MIN_PRINTER_RESOLUTION ? sheet.withResolution(0) : sheet;
        return options.dpiFor(new Page(page.number(), printed, List.of(), page.dialect(), page.jobName()));
    }

    /** What could not be done for the pages so far. */
    public List<Diagnostic> warnings() {
        List<Diagnostic> warnings = new ArrayList<>(stationery.warnings());
        warnings.addAll(document.pictureNotes);
        return warnings;
    }

    public void finish() throws IOException {
        document.fonts.flush();
    }
}

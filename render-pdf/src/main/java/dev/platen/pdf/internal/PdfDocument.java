package dev.platen.pdf.internal;

import dev.platen.Diagnostic;
import dev.platen.JobSource;
import dev.platen.OutputOptions;
import dev.platen.PdfOptions;
import dev.platen.page.Box;
import dev.platen.page.Page;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.pdf.internal.content.PagePainter;
import dev.platen.pdf.internal.file.PdfFile;
import dev.platen.pdf.internal.file.Syntax;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A PDF that is being written. It keeps only a few bytes for each page that it has written. */
final class PdfDocument {
    /** The longest side of a page that viewers take, in default user space units (annex C). */
    private static final double MAX_PAGE_SIDE = 14_400;

    private final PdfFile file;
    private final OutputOptions options;
    private final Sheet firstSheet;
    private final PageTree pages;
    private final PagePainter painter;
    private String title = "";

    PdfDocument(PdfFile file, OutputOptions options, Sheet firstSheet) {
        this.file = file;
        this.options = options;
        this.firstSheet = firstSheet;
        this.pages = new PageTree(file);
        this.painter = new PagePainter(file, options);
    }

    void add(Page page) throws IOException {
        title = title.isEmpty() ? page.jobName() : title;
        Sheet sheet = page.sheet();
        Rotation rotation = options.rotationFor(page);
        Transform turn = rotation.ofBox(sheet.width(), sheet.height());
        Box turned = turn.bounds(sheet.bounds());
        double userUnit = userUnit(Math.max(sheet.width(), sheet.height()) / Units.POINT);
        double scale = 1 / (Units.POINT * userUnit);
        double height = Math.rint(turned.height()) * scale;

        int number = file.reserve();
        Syntax entries = new Syntax().add("<</Type/Page/Parent ").reference(pages.add(number));
        entries.add("/MediaBox[0 0 ")
                .real(Math.rint(turned.width()) * scale)
                .real(height)
                .add(']');
        if (userUnit > 1) {
            entries.add("/UserUnit ").real(userUnit);
        }
        painter.paint(page, turn.then(new Transform(scale, 0, 0, -scale, 0, height)), entries);
        file.object(number, entries.add(">>"));
    }

    /** Completes the file. The jobs are given by their file names, in the order of their pages. */
    void finish(Map<String, JobSource> jobs) throws IOException {
        painter.finish();
        Syntax catalog = new Syntax().add("/Type/Catalog/Pages ").reference(pages.finish());
        addViewerPreferences(catalog);
        PdfOptions pdf = options.pdf();
        DocumentDescription description = DocumentDescription.of(pdf, title, jobs.values());
        if (pdf.isPdfA()) {
            PdfA.addTo(catalog, file, pdf.attachesJob() ? 3 : 2, description);
        }
        if (pdf.attachesJob() && !jobs.isEmpty()) {
            PdfA.attach(catalog, file, new TreeMap<>(jobs));
        }
        file.finish(catalog, description.information());
    }

    List<Diagnostic> warnings() {
        return painter.warnings();
    }

    void close() {
        file.close();
    }

    /** Section 12.2. A page that is shrunk to fit the paper spoils its barcodes, so scaling starts out off. */
    private void addViewerPreferences(Syntax catalog) {
        catalog.add("/ViewerPreferences<</PrintScaling/None");
        if (firstSheet.copies() > 1) {
            catalog.add("/NumCopies ").integer(firstSheet.copies());
        }
        catalog.add(
                switch (firstSheet.duplex()) {
                    case SIMPLEX -> "";
                    case LONG_EDGE -> "/Duplex/DuplexFlipLongEdge";
                    case SHORT_EDGE -> "/Duplex/DuplexFlipShortEdge";
                });
        catalog.add(">>");
    }

    /**
     * The user unit that brings a page within the size limit. It is a power of two, so that the scale stays a short,
     * exact decimal.
     */
    private static double userUnit(double points) {
        double unit = 1;
        while (points / unit > MAX_PAGE_SIDE) {
            unit *= 2;
        }
        return unit;
    }
}

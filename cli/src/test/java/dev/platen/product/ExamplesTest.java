package dev.platen.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.JobResult;
import dev.platen.OutputOptions;
import dev.platen.Platen;
import dev.platen.Severity;
import dev.platen.page.Page;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    private static final int DPI = 300;
    private static final int CELL = DPI / 4;

    private final Platen platen = Platen.create().with(OutputOptions.DEFAULT.withDpi(DPI));

    static List<String> examples() {
        return Product.exampleNames();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExamplePrintsWithoutWarnings(String name) throws IOException {
        JobResult result =
                platen.read(new ByteArrayInputStream(Product.example(name)), page -> assertFalse(page.isBlank()));

        assertEquals(
                List.of(),
                result.diagnostics().stream()
                        .filter(found -> found.severity() != Severity.NOTE)
                        .toList());
    }

    @Test
    void theMixedExampleChangesLanguage() throws IOException {
        JobResult result = platen.read(new ByteArrayInputStream(Product.example("mixed.prn")), page -> {});

        assertTrue(
                result.dialects().containsAll(Set.of("pgl", "pcl")),
                result.dialects().toString());
    }

    /** PDFBox draws the PDF. Each quarter-inch cell must be as dark as in our own raster, within an eighth of black. */
    @ParameterizedTest
    @MethodSource("examples")
    void pdfAndRasterAgree(String name) throws IOException {
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        platen.render(new ByteArrayInputStream(Product.example(name)), "pdf", pdf);
        for (Page page : platen.pages(new ByteArrayInputStream(Product.example(name))).stream()
                .limit(3)
                .toList()) {
            try (PDDocument document = Loader.loadPDF(pdf.toByteArray())) {
                BufferedImage theirs = new PDFRenderer(document).renderImageWithDPI(page.number() - 1, DPI);
                BufferedImage ours = platen.image(page);
                assertEquals(ours.getWidth(), theirs.getWidth(), 1);
                assertEquals(ours.getHeight(), theirs.getHeight(), 1);
                for (int y = 0; y + CELL < ours.getHeight(); y += CELL) {
                    for (int x = 0; x + CELL < ours.getWidth(); x += CELL) {
                        assertEquals(
                                brightness(ours, x, y),
                                brightness(theirs, x, y),
                                0.125,
                                "page " + page.number() + " at " + x + ", " + y);
                    }
                }
            }
        }
    }

    private static double brightness(BufferedImage image, int x, int y) {
        double green = 0;
        for (int rgb : image.getRGB(x, y, CELL, CELL, null, 0, CELL)) {
            green += rgb >> 8 & 0xFF;
        }
        return green / (255 * CELL * CELL);
    }
}

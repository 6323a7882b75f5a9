package dev.platen.pdf;

import static dev.platen.pdf.ForeignPdfs.pdf;
import static dev.platen.pdf.Pdfs.page;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Diagnostic;
import dev.platen.JobRefusedException;
import dev.platen.OutputOptions;
import dev.platen.PdfOptions;
import dev.platen.Platen;
import dev.platen.Stationery;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.page.Texture;
import dev.platen.spi.PageWriter;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pictures are made at 72 dpi, so a pixel is a point, and 100 page units. */
class StationeryTest {
    private static final String TOP_LEFT = "0 52 20 20 re f";
    private static final String BOTTOM_RIGHT = "124 0 20 20 re f";
    private static final int BLACK = 0;
    private static final int WHITE = 0xFFFFFF;

    private static Stationery stationery(byte[] pdf) throws IOException {
        return Platen.create().stationery(new ByteArrayInputStream(pdf));
    }

    private static OutputOptions on(byte[] pdf) throws IOException {
        return OutputOptions.DEFAULT.withDpi(72).withStationery(stationery(pdf));
    }

    /** Asserts colours, given as x, y and RGB, in the PDF of a page and in its raster picture. */
    private static void assertColors(Page page, OutputOptions options, int... points) throws IOException {
        for (BufferedImage picture : List.of(
                Pdfs.picture(page, options, 72), Platen.create().with(options).image(page))) {
            for (int i = 0; i < points.length; i += 3) {
                assertEquals(
                        points[i + 2], Pdfs.rgb(picture, points[i], points[i + 1]), points[i] + "," + points[i + 1]);
            }
        }
    }

    @Test
    void theFirstPageGoesUnderTheFirstAndTheLastUnderTheRestEachStoredOnce() throws IOException {
        OutputOptions options = on(pdf(TOP_LEFT, "0 0 144 72 re f", BOTTOM_RIGHT));

        try (PDDocument pdf = Loader.loadPDF(Pdfs.write(options, List.of(page(), page(), page())))) {
            for (int i = 0; i < 3; i++) {
                BufferedImage picture = new PDFRenderer(pdf).renderImage(i);
                assertEquals(i == 0 ? BLACK : WHITE, Pdfs.rgb(picture, 10, 10));
                assertEquals(i == 0 ? WHITE : BLACK, Pdfs.rgb(picture, 134, 62));
            }
            assertEquals(2, Pdfs.objects(pdf, "Form").size());
            assertEquals(0, Pdfs.objects(pdf, "Image").size());
        }
    }

    @Test
    void whiteFillsAndReverseMarksLeaveItAsItIs() throws IOException {
        Page page = page(
                new Mark.Fill(new Box(0, 0, 1000, 4000), Paint.WHITE),
                new Mark.Fill(new Box(1000, 0, 4000, 4000), Paint.INVERSE));

        assertColors(page, on(pdf(TOP_LEFT)), 5, 10, BLACK, 15, 10, BLACK, 30, 10, BLACK, 5, 30, WHITE);
    }

    @Test
    void itsOwnWhiteHidesNothingAndColoursMultiply() throws IOException {
        Page page = page(new Mark.Fill(new Box(0, 0, 4000, 4000), Paint.solid(0x00FFFF)));

        assertColors(page, on(pdf("1 g 0 0 144 72 re f 1 1 0 rg " + TOP_LEFT)), 10, 10, 0x00FF00, 30, 30, 0x00FFFF);
    }

    @Test
    void itStaysVectorUnderAPageThatMustBeAPicture() throws IOException {
        Paint invertedTint = new Paint(new Texture.Shade(0, 0.5), 90, false, true);
        Page page = page(new Mark.Fill(new Box(5000, 0, 6000, 1000), invertedTint));

        try (PDDocument pdf = Loader.loadPDF(Pdfs.write(on(pdf(TOP_LEFT)), List.of(page)))) {
            assertEquals(1, Pdfs.objects(pdf, "Image").size());
            assertEquals(1, Pdfs.objects(pdf, "Form").size());
        }
    }

    /** The square is at the top left of the crop box, and turns with the page. */
    @ParameterizedTest
    @CsvSource({"0, 5, 5", "90, 35, 5", "180, 55, 35", "270, 5, 55"})
    void itIsCroppedAndTurnedAsAViewerShowsIt(int rotation, int x, int y) throws IOException {
        byte[] pdf = pdf(
                document -> {
                    document.getPage(0).setCropBox(new PDRectangle(30, 10, 60, 40));
                    document.getPage(0).setRotation(rotation);
                },
                "30 40 10 10 re 90 0 54 72 re f");

        assertColors(page(), on(pdf), x, y, BLACK, 20, 20, WHITE, 70, 20, WHITE, 20, 65, WHITE);
    }

    @Test
    void landscapeStationeryReadsUprightUnderALandscapePage() throws IOException {
        Page turned = page(Sheet.of(7200, 14_400).withUpright(Rotation.CLOCKWISE));

        assertColors(turned, on(pdf(TOP_LEFT)), 10, 10, BLACK, 134, 10, WHITE);
    }

    @Test
    void aPagePrintedAcrossItsPaperGetsTheStationeryAsItIsFed() throws IOException {
        Page turned = page(Sheet.of(14_400, 7200).withUpright(Rotation.CLOCKWISE));

        assertColors(turned, on(pdf(TOP_LEFT)), 62, 10, BLACK, 10, 10, WHITE);
    }

    @Test
    void itKeepsItsSizeAtTheTopLeftOfAnotherPaper() throws IOException {
        Sheet larger = Sheet.of(20_000, 10_000);
        byte[] pdf = pdf(BOTTOM_RIGHT);

        assertColors(page(larger), on(pdf), 134, 62, BLACK, 150, 80, WHITE);
        assertTrue(stationery(pdf).fits(larger, true));
        assertFalse(stationery(pdf).fits(Sheet.of(14_400, 6800), true));
    }

    private static List<Diagnostic> render(OutputOptions options, String format) throws IOException {
        try (PageWriter writer = Platen.create().with(options).writer(format, OutputStream.nullOutputStream())) {
            writer.write(page());
            writer.write(page());
            writer.finish();
            return writer.warnings();
        }
    }

    @ParameterizedTest
    @CsvSource({"pdf, 1", "png, 1", "tiff, 1", "zpl, 1", "text, 0"})
    void everyFormatThatCutsItOffWarnsOnce(String format, int count) throws IOException {
        byte[] wide = pdf(document -> document.getPage(1).setMediaBox(new PDRectangle(200, 72)), TOP_LEFT, TOP_LEFT);

        assertEquals(List.of(), render(on(pdf(TOP_LEFT)), format));
        assertEquals(
                Collections.nCopies(count, "job.stationery-cut"),
                render(on(wide), format).stream().map(Diagnostic::code).toList());
    }

    @Test
    void aPageThatBecomesAPictureForPdfAIsToldWithItsReason() throws IOException {
        OutputOptions options = on(ForeignPdfs.text("Type1", "Frutiger", "Acme"));

        assertEquals(
                List.of("pdf.font-missing"),
                render(options, "pdf").stream().map(Diagnostic::code).toList());
        List<Diagnostic> told = render(options.withPdf(PdfOptions.DEFAULT.withPdfA()), "pdf");
        assertEquals(
                List.of("pdf.font-missing", "pdf.stored-as-picture"),
                told.stream().map(Diagnostic::code).toList());
        assertTrue(told.get(1).message().endsWith("the font Frutiger, which is not embedded"), told.toString());
    }

    @ParameterizedTest
    @CsvSource({"Helvetica, Big, Big", "Times-Bold, Acme, Acme", "Symbol, abc, αβχ"})
    void aStandardFontStaysVectorInPdfA(String font, String codes, String text) throws IOException {
        OutputOptions plain = on(ForeignPdfs.text("Type1", font, codes));
        OutputOptions archive = plain.withPdf(PdfOptions.DEFAULT.withPdfA());

        try (PDDocument pdf = Loader.loadPDF(Pdfs.write(archive, List.of(page())))) {
            assertEquals(
                    List.of(0, 0, 1),
                    Stream.of("Image", "Type1", "Type3")
                            .map(type -> Pdfs.objects(pdf, type).size())
                            .toList());
            assertEquals(text, new PDFTextStripper().getText(pdf).strip());
        }
        double ink = Pdfs.ink(Platen.create().with(plain.withDpi(300)).image(page()));
        assertEquals(ink, Pdfs.ink(Pdfs.picture(page(), archive, 300)), ink / 10);
    }

    @Test
    void aWidePageThatNamesNoFeedGetsPortraitStationeryAsALandscapePageDoes() throws IOException {
        OutputOptions options =
                on(pdf(document -> document.getPage(0).setMediaBox(new PDRectangle(72, 144)), "0 124 20 20 re f"));

        assertColors(page(Sheet.of(7200, 14_400).withUpright(Rotation.CLOCKWISE)), options, 134, 10, BLACK);
        assertColors(page(Sheet.of(14_400, 7200)), options, 134, 10, BLACK, 10, 10, WHITE);
        assertColors(page(Sheet.of(7200, 3600)), options, 10, 10, BLACK);
    }

    @Test
    void damagedStationeryIsRefused() throws IOException {
        byte[] whole = pdf(TOP_LEFT);

        JobRefusedException refusal =
                assertThrows(JobRefusedException.class, () -> stationery(Arrays.copyOf(whole, whole.length - 60)));

        assertEquals("pdf.damaged", refusal.diagnostic().code());
    }
}

package dev.platen.pdf;

import static dev.platen.pdf.Pdfs.COURIER;
import static dev.platen.pdf.Pdfs.page;
import static dev.platen.pdf.Pdfs.text;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.OutputOptions;
import dev.platen.Platen;
import dev.platen.font.Font;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Pen;
import dev.platen.page.Rotation;
import dev.platen.page.Sheet;
import dev.platen.spi.PageWriter;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class DocumentTest {
    private static final Mark CORNER = new Mark.Fill(new Box(0, 0, 720, 720), Paint.BLACK);

    private static List<Page> numbered(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> page(text(COURIER, "Page " + number, 720, 1200)))
                .toList();
    }

    @Test
    void theFormatIsFoundByName() {
        assertInstanceOf(PdfFormat.class, Platen.format("pdf"));
    }

    @Test
    void noFileIsOpenedWithoutAPage() throws IOException {
        int[] opened = {0};
        try (PageWriter writer = new PdfFormat()
                .open(
                        () -> {
                            opened[0]++;
                            return OutputStream.nullOutputStream();
                        },
                        OutputOptions.DEFAULT)) {
            writer.finish();
        }
        assertEquals(0, opened[0]);
    }

    @Test
    void aFullDiskReachesTheCaller() throws IOException {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("disk full");
            }
        };
        try (PageWriter writer = new PdfFormat().open(() -> full, OutputOptions.DEFAULT)) {
            writer.write(page(CORNER));
            assertEquals(
                    "disk full", assertThrows(IOException.class, writer::finish).getMessage());
        }
    }

    @Test
    void theBytesAreTheSameOnAnyNumberOfThreads() throws IOException {
        List<Page> pages = numbered(450);

        assertArrayEquals(
                Pdfs.write(OutputOptions.DEFAULT.withThreads(1), pages),
                Pdfs.write(OutputOptions.DEFAULT.withThreads(4), pages));
    }

    @Test
    void aLongDocumentHasAllItsPagesInOrderAndAtOneDepth() throws IOException {
        int count = 64 * 64 + 1; // One more than two levels of 64 hold.
        try (PDDocument pdf = Loader.loadPDF(Pdfs.write(OutputOptions.DEFAULT, numbered(count)))) {
            assertEquals(count, pdf.getNumberOfPages());
            for (int number : new int[] {1, 64, 65, 4096, 4097}) {
                PDFTextStripper stripper = new PDFTextStripper();
                stripper.setStartPage(number);
                stripper.setEndPage(number);
                assertEquals("Page " + number, stripper.getText(pdf).strip());
                assertEquals(3, depth(pdf.getPage(number - 1).getCOSObject()));
            }
        }
    }

    private static int depth(COSDictionary node) {
        COSDictionary parent = node.getCOSDictionary(COSName.PARENT);
        return parent == null ? 0 : 1 + depth(parent);
    }

    @Test
    void theJobNameIsTheTitleAndNeverSyntax() throws IOException {
        Page named = new Page(1, Sheet.of(7200, 7200), List.of(), "test", ")>>/Author(Größe \\ 日本\u001B");
        try (PDDocument pdf = Pdfs.open(named)) {
            assertEquals(")>>/Author(Größe \\ 日本 ", pdf.getDocumentInformation().getTitle());
            assertNull(pdf.getDocumentInformation().getAuthor());
        }
    }

    @Test
    void copiesAndDuplexArePreferencesForPrinting() throws IOException {
        try (PDDocument pdf = Pdfs.open(page(new Sheet(7200, 7200, Rotation.NONE, 0, 3, Sheet.Duplex.SHORT_EDGE)))) {
            COSDictionary preferences =
                    pdf.getDocumentCatalog().getViewerPreferences().getCOSObject();
            assertEquals(1, pdf.getNumberOfPages());
            assertEquals(3, preferences.getInt("NumCopies"));
            assertEquals("DuplexFlipShortEdge", preferences.getNameAsString("Duplex"));
        }
    }

    @Test
    void aPageIsTurnedUprightUnlessTheOptionsSayOtherwise() throws IOException {
        Page landscape = page(Sheet.of(14_400, 7200).withUpright(Rotation.CLOCKWISE), CORNER);

        BufferedImage turned = Pdfs.picture(landscape, OutputOptions.DEFAULT, 72);
        assertEquals(List.of(72, 144), List.of(turned.getWidth(), turned.getHeight()));
        assertEquals(0, Pdfs.rgb(turned, 69, 2));

        BufferedImage asFed = Pdfs.picture(landscape, OutputOptions.DEFAULT.withRotation(Rotation.NONE), 72);
        assertEquals(List.of(144, 72), List.of(asFed.getWidth(), asFed.getHeight()));
        assertEquals(0, Pdfs.rgb(asFed, 2, 2));
    }

    @Test
    void aPageOverTwoHundredInchesHasALargerUnit() throws IOException {
        try (PDDocument pdf = Pdfs.open(page(Sheet.of(36 * 7200, 500 * 7200), CORNER))) {
            PDPage banner = pdf.getPage(0);
            assertEquals(4, banner.getUserUnit());
            assertEquals(500 * 72 / 4f, banner.getMediaBox().getHeight());
        }
    }

    @Test
    void theLowResolutionOfALargePlotDoesNotThickenItsLines() throws IOException {
        Sheet sheet = Sheet.of(7200, 7200);
        Mark rule = new Mark.Fill(new Box(0, 0, 7200, 24), Paint.BLACK);

        assertArrayEquals(
                Pdfs.write(OutputOptions.DEFAULT, List.of(page(sheet, rule))),
                Pdfs.write(OutputOptions.DEFAULT, List.of(page(sheet.withResolution(20), rule))));
    }

    @Test
    void aGroupIsStoredOnceForAllItsPages() throws IOException {
        Mark.Group form = new Mark.Group(List.of(CORNER, text(COURIER, "NORTH DEPOT", 1440, 1200)));
        Page[] labels = {page(form, text(COURIER, "one", 1440, 3600)), page(form, text(COURIER, "two", 1440, 3600))};

        try (PDDocument pdf = Pdfs.open(labels)) {
            assertEquals(1, Pdfs.objects(pdf, "Form").size());
        }
        assertEquals("NORTH DEPOT\none\nNORTH DEPOT\ntwo", Pdfs.copiedText(labels));
    }

    @Test
    void numbersThatPdfCannotHoldDoNotSpoilThePage() throws IOException {
        Outline wild = Outline.builder().moveTo(7200, 3600).lineTo(1e300, 3600).build();
        Page page = page(
                new Mark.Stroke(wild, Pen.round(Double.NaN), Paint.BLACK),
                new Mark.Fill(new Box(Double.NaN, 0, 10, 10), Paint.BLACK),
                text(new Font(COURIER.face(), 0, 0, 0, 0), "no size", 0, 0),
                CORNER);

        BufferedImage picture = Pdfs.picture(page);
        assertEquals(0, Pdfs.rgb(picture, 15, 15));
        assertTrue(Pdfs.ink(picture) < 30 * 30 + 2 * 300);
    }
}

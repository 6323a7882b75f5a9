package dev.platen.pdf;

import static dev.platen.pdf.Pdfs.COURIER;
import static dev.platen.pdf.Pdfs.page;
import static dev.platen.pdf.Pdfs.text;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.OutputOptions;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Raster;
import dev.platen.page.Sheet;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The page has eight columns, each eight points wide, for the eight rows of an operation's truth table: in column n,
 * the page is white if bit 0 of n is set, the source if bit 1 is, and the texture if bit 2 is.
 */
class PrintModelTest {
    private static final double COLUMN = 800;
    private static final Transform BY_POINT = Transform.scaling(100, COLUMN);

    private static Raster columns(int whiteBit) {
        StringBuilder row = new StringBuilder();
        IntStream.range(0, 8).forEach(n -> row.append(((n & whiteBit) == 0 ? "#" : ".").repeat(8)));
        return Pdfs.bits(row.toString());
    }

    private static Page table(Raster source, Paint paint) {
        return page(
                Sheet.of(8 * COLUMN, COLUMN),
                new Mark.Image(columns(1), BY_POINT, Paint.BLACK),
                new Mark.Image(source, BY_POINT, paint));
    }

    /** Renders a page for each of the 256 operations, and gives the columns that came out white on each, as bits. */
    private static int[] whiteColumns(Raster source, Texture texture, boolean opaqueSource, boolean opaqueTexture)
            throws IOException {
        List<Page> pages = IntStream.range(0, 256)
                .mapToObj(operation -> table(source, new Paint(texture, operation, opaqueSource, opaqueTexture)))
                .toList();
        int[] white = new int[256];
        try (PDDocument pdf = Loader.loadPDF(Pdfs.write(OutputOptions.DEFAULT, pages))) {
            for (int operation = 0; operation < 256; operation++) {
                BufferedImage picture = new PDFRenderer(pdf).renderImage(operation);
                for (int n = 0; n < 8; n++) {
                    white[operation] |= (Pdfs.rgb(picture, 8 * n + 4, 4) >> 7 & 1) << n;
                }
            }
        }
        return white;
    }

    /** The last figure has the columns that transparency leaves alone: 2, 3, 6 and 7 for a source, 4 and 5 for a texture. */
    @ParameterizedTest
    @CsvSource({"true, true, 0x00", "false, true, 0xCC", "true, false, 0x30", "false, false, 0xFC"})
    void everyOperationGivesItsTruthTable(boolean opaqueSource, boolean opaqueTexture, int kept) throws IOException {
        int[] white = whiteColumns(columns(2), new Texture.Tile(columns(4), BY_POINT, 0), opaqueSource, opaqueTexture);

        for (int operation = 0; operation < 256; operation++) {
            assertEquals((operation & ~kept) | (0xAA & kept), white[operation], "operation " + operation);
        }
    }

    @Test
    void aGreySourceWithABlackTextureGivesTheLowerHalfOfTheTable() throws IOException {
        Raster bits = columns(2);
        byte[] samples = new byte[64];
        IntStream.range(0, 64).forEach(x -> samples[x] = (byte) bits.rgb(x, 0));

        int[] white = whiteColumns(Raster.wrap(Raster.Format.GRAY, 64, 1, samples), Paint.BLACK.texture(), true, true);

        for (int operation = 0; operation < 256; operation++) {
            assertEquals((operation & 0xF) * 0x11, white[operation], "operation " + operation);
        }
    }

    @Test
    void inversePaintStaysVectorsAndTurnsBarePaperBlack() throws IOException {
        Page page = page(
                new Mark.Fill(new Box(0, 0, 2400, 2400), Paint.BLACK),
                new Mark.Group(List.of(new Mark.Fill(new Box(0, 0, 4800, 2400), Paint.INVERSE))));

        BufferedImage picture = Pdfs.picture(page);
        assertEquals(0xFFFFFF, Pdfs.rgb(picture, 50, 50));
        assertEquals(0, Pdfs.rgb(picture, 150, 50));
        try (PDDocument pdf = Pdfs.open(page)) {
            assertEquals(List.of(), Pdfs.objects(pdf, "Image"));
        }
    }

    @Test
    void aPageThatNoBlendModeExpressesIsOnePictureWithItsText() throws IOException {
        // Operation 5 inverts the page under a black texture, and blackens it under a white one.
        Paint paint = new Paint(new Texture.Tile(columns(4), BY_POINT, 0), 5, false, true);
        Page page = page(new Mark.Fill(new Box(0, 0, 6400, 800), paint), text(COURIER, "Still text", 0, 3600));

        try (PDDocument pdf = Pdfs.open(page)) {
            assertEquals(600, Pdfs.objects(pdf, "Image").get(0).getInt("Width"));
        }
        assertEquals("Still text", Pdfs.copiedText(page));
    }
}

package dev.platen.pdf;

import static dev.platen.pdf.Pdfs.DOT;
import static dev.platen.pdf.Pdfs.ink;
import static dev.platen.pdf.Pdfs.page;
import static dev.platen.pdf.Pdfs.picture;
import static dev.platen.pdf.Pdfs.rgb;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.oned.Code39Reader;
import dev.platen.ColorMode;
import dev.platen.OutputOptions;
import dev.platen.barcode.BarWidths;
import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.Code39;
import dev.platen.page.Box;
import dev.platen.page.FillRule;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Outline;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Pen;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphicsTest {
    /** From dot 50, 50 to dot 150, 150. */
    private static final Box SQUARE = Box.sized(1200, 1200, 2400, 2400);

    /** 100 dots long. */
    private static final Outline LINE =
            Outline.builder().moveTo(2400, 2412).lineTo(4800, 2412).build();

    @Test
    void aRuleOrLineThinnerThanADotIsADotWide() throws IOException {
        assertEquals(100, ink(picture(page(new Mark.Fill(Box.sized(1200, 1200, 2400, 0.1), Paint.BLACK)))), 1);
        assertEquals(100, ink(picture(page(new Mark.Stroke(LINE, Pen.round(0), Paint.BLACK)))), 2);
    }

    @ParameterizedTest
    @CsvSource({"BUTT, 2000", "SQUARE, 2400", "TRIANGULAR, 2200", "ROUND, 2314"})
    void aLineTwentyDotsWideHasItsCaps(Pen.Cap cap, int area) throws IOException {
        Pen pen = new Pen(20 * DOT, cap, Pen.Join.MITER, 5);

        assertEquals(area, ink(picture(page(new Mark.Stroke(LINE, pen, Paint.BLACK)))), 15);
    }

    @Test
    void aLineOfNoLengthIsADot() throws IOException {
        Outline point = Outline.builder().moveTo(2400, 2400).build();
        Pen butt = new Pen(4 * DOT, Pen.Cap.BUTT, Pen.Join.MITER, 5);

        assertEquals(Math.PI * 4, ink(picture(page(new Mark.Stroke(point, butt, Paint.BLACK)))), 1);
    }

    @ParameterizedTest
    @CsvSource({"NON_ZERO, 10000", "EVEN_ODD, 3600"})
    void theFillRuleDecidesOnHoles(FillRule rule, int area) throws IOException {
        Outline nested =
                Outline.builder().box(SQUARE).box(SQUARE.grown(-10 * DOT)).build();

        assertEquals(area, ink(picture(page(new Mark.Area(nested, rule, Paint.BLACK)))), 5);
    }

    @Test
    void aWindowClipsItsMarksAndLeavesNoStateBehind() throws IOException {
        Paint red = Paint.solid(0xFF0000);
        BufferedImage picture = picture(page(
                new Mark.Clipped(SQUARE, List.of(new Mark.Fill(new Box(0, 0, 14_400, 7200), red))),
                new Mark.Fill(Box.sized(7200, 1200, 2400, 2400), red)));

        assertEquals(2 * 100 * 100, ink(picture), 410);
        assertEquals(0xFF0000, rgb(picture, 350, 100));
    }

    @Test
    void aHairlineOnTheEdgeOfItsWindowIsWhole() throws IOException {
        Outline edge = Outline.builder().moveTo(2412, 1200).lineTo(2412, 3600).build();
        Mark line = new Mark.Stroke(edge, Pen.round(24), Paint.BLACK);
        Page page = page(new Mark.Clipped(new Box(0, 0, 2412, 4800), List.of(line)));

        // One dot by 100 at 300 dpi, seen at 1200 dpi.
        assertEquals(4 * 400, ink(picture(page, OutputOptions.DEFAULT, 1200)), 100);
    }

    @ParameterizedTest
    @CsvSource({"AUTO, 0xFF0000", "RGB, 0xFF0000", "GRAY, 0x4D4D4D", "MONO, 0"})
    void aRedPenFollowsTheColourMode(ColorMode mode, int expected) throws IOException {
        Page page = page(new Mark.Fill(SQUARE, Paint.solid(0xFF0000)));

        assertEquals(expected, rgb(picture(page, OutputOptions.DEFAULT.withColor(mode), 300), 100, 100));
    }

    @Test
    void aShadeIsAFlatTintButDotsInBlackAndWhite() throws IOException {
        Page page = page(new Mark.Fill(
                Box.sized(0, 0, 160 * DOT, 160 * DOT), Paint.BLACK.withTexture(new Texture.Shade(0, 0.25))));
        OutputOptions mono = OutputOptions.DEFAULT.withColor(ColorMode.MONO);

        assertEquals(0xBFBFBF, rgb(picture(page), 100, 100));

        try (PDDocument pdf = Loader.loadPDF(Pdfs.write(mono, List.of(page)))) {
            COSStream cell = (COSStream) Pdfs.objects(pdf, "Image").get(0);
            assertEquals(16 * 16 / 4, ink(new PDImageXObject(new PDStream(cell), null).getImage()));
        }
    }

    @Test
    void whatIsUnderATransparentShadeShows() throws IOException {
        Paint veil = new Paint(new Texture.Shade(0, 0.2), Paint.NORMAL, false, false);
        BufferedImage picture =
                picture(page(new Mark.Fill(SQUARE, Paint.BLACK), new Mark.Fill(SQUARE.grown(600), veil)));

        assertEquals(0, rgb(picture, 100, 100));
        assertEquals(0xCCCCCC, rgb(picture, 40, 40));
    }

    @Test
    void aTileIsAnchoredAtItsOwnOriginOnAPageAndInAGroup() throws IOException {
        Texture stripes =
                new Texture.Tile(Pdfs.bits("####...."), new Transform(5 * DOT, 0, 0, 40 * DOT, 10 * DOT, 0), 0);
        Mark fill = new Mark.Fill(SQUARE, Paint.BLACK.withTexture(stripes));

        for (Mark mark : List.of(fill, new Mark.Group(List.of(fill)))) {
            BufferedImage picture = picture(page(mark));
            assertEquals(0, rgb(picture, 100, 100)); // Ink from dot 90 to 110.
            assertEquals(0xFFFFFF, rgb(picture, 120, 100));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {203, 300, 600})
    void aBarcodeIsVectorsThatScan(int dpi) throws IOException, BarcodeDataException, ReaderException {
        List<Mark> bars =
                Code39.standard("PDF-7", false).marks(BarWidths.ofNarrowAndWide(96, 240), 3600, 0, null, Paint.BLACK);
        Page page = page(Marks.transformed(bars.get(0), Transform.translation(1500, 1800)));

        BufferedImage picture = picture(page, OutputOptions.DEFAULT, dpi);
        int width = picture.getWidth();
        int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
        BinaryBitmap bitmap =
                new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(width, picture.getHeight(), pixels)));
        assertEquals("PDF-7", new Code39Reader().decode(bitmap).getText());
        try (PDDocument pdf = Pdfs.open(page)) {
            assertEquals(List.of(), Pdfs.objects(pdf, "Image"));
        }
    }
}

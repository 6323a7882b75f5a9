package dev.platen.pdf;

import static dev.platen.pdf.Pdfs.COURIER;
import static dev.platen.pdf.Pdfs.copiedText;
import static dev.platen.pdf.Pdfs.page;
import static dev.platen.pdf.Pdfs.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.font.Face;
import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.font.ResidentFamily;
import dev.platen.font.StickFont;
import dev.platen.page.Box;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Sheet;
import dev.platen.page.Texture;
import dev.platen.page.Transform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType1CFont;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;

class TextTest {
    private static final GlyphShape SQUARE = new GlyphShape.Filled(Outline.of(new Box(0, -0.5, 0.5, 0)));

    /** A face in which every character has the same shape and is 0.6 em wide. */
    private static final class OneShape implements Face {
        private final GlyphShape shape;
        private final Map<Integer, Glyph> glyphs = new HashMap<>();

        OneShape(GlyphShape shape) {
            this.shape = shape;
        }

        @Override
        public String name() {
            return "One (shape)/#";
        }

        @Override
        public Glyph glyph(int codePoint) {
            return glyphs.computeIfAbsent(codePoint, c -> new Glyph(c & 0xFFFF, c, 0.6, shape));
        }

        @Override
        public double capHeight() {
            return 0.5;
        }
    }

    private static Mark.Text spaced(Font font, String text, double advance) {
        GlyphRun.Builder run = GlyphRun.builder();
        text.chars().forEach(c -> run.add(Objects.requireNonNull(font.face().glyph(c)), advance));
        return new Mark.Text(font, run.build(), Transform.translation(0, 3600), Paint.BLACK);
    }

    @Test
    void textIsCopiedWithItsSpacesAndAnyCharacter() throws IOException {
        String line = "a  (b) \\ Größe € ┌─┐";

        assertEquals(line, copiedText(page(text(COURIER, line, 0, 1200))));
    }

    @Test
    void theSubsetIsAFontProgramWithTheOutlinesAndWidthsThatAreUsed() throws IOException {
        try (PDDocument pdf = Pdfs.open(page(text(Font.of(new OneShape(SQUARE), 1200), "ABBA", 0, 1200)))) {
            PDType1CFont font = new PDType1CFont(Pdfs.objects(pdf, "Type1").get(0));

            assertTrue(font.isEmbedded());
            assertFalse(font.isDamaged());
            assertTrue(font.getName().matches("[A-Z]{6}\\+Oneshape"), font.getName());
            assertEquals(3, font.getCFFType1Font().getNumCharStrings()); // .notdef, A and B
            assertEquals(600, font.getWidth('A'));
            assertEquals(600, font.getWidthFromFont('A'));
            assertEquals(
                    new Rectangle2D.Double(0, 0, 500, 500), font.getPath('B').getBounds2D());
        }
    }

    @Test
    void aLigatureIsFoundByItsLetters() throws IOException {
        try (PDDocument pdf = Pdfs.open(page(text(Font.of(new OneShape(SQUARE), 1200), "\uFB01", 0, 1200)))) {
            assertEquals("fi", new PDType1CFont(Pdfs.objects(pdf, "Type1").get(0)).toUnicode(255));
        }
    }

    @Test
    void curvesKeepTheirShape() throws IOException {
        // A parabola's segment has two thirds of the area of its box, which is 100 by 50 dots here.
        Outline arch = Outline.builder()
                .moveTo(0, 0)
                .quadraticTo(0.5, -1, 1, 0)
                .close()
                .build();
        Font font = Font.of(new OneShape(new GlyphShape.Filled(arch)), 2400);

        assertEquals(100 * 50 * 2 / 3.0, Pdfs.ink(Pdfs.picture(page(text(font, "n", 1200, 4800)))), 35);
    }

    @Test
    void roundedWidthsDoNotAddUpAlongALine() throws IOException {
        Page page = page(Sheet.of(100_000, 7200), spaced(COURIER, "x".repeat(132), 7200 / 10.3));
        List<TextPosition> glyphs = new ArrayList<>();
        try (PDDocument pdf = Pdfs.open(page)) {
            PDFTextStripper stripper = new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition glyph) {
                    glyphs.add(glyph);
                }
            };
            stripper.getText(pdf);
        }
        assertEquals(131 * 72 / 10.3, glyphs.get(131).getX(), 0.05);
    }

    @Test
    void aLetterSpacedWordIsStillOneWord() throws IOException {
        assertEquals("TOTAL", copiedText(page(spaced(COURIER, "TOTAL", 1440))));
    }

    @Test
    void aFaceWithManyGlyphsIsSplitIntoSubsets() throws IOException {
        StringBuilder ideographs = new StringBuilder("𠮷");
        IntStream.range(0x4E00, 0x4E00 + 600).forEach(ideographs::appendCodePoint);
        Page page = page(
                Sheet.of(500_000, 7200), text(Font.of(new OneShape(SQUARE), 1200), ideographs.toString(), 0, 1200));

        assertEquals(ideographs.toString(), copiedText(page));
        try (PDDocument pdf = Pdfs.open(page)) {
            assertEquals(3, Pdfs.objects(pdf, "Type1").size());
        }
    }

    @Test
    void fontsThatAJobReplacesOnEveryPageAreAllWritten() throws IOException {
        Page[] pages = IntStream.range(0, 600)
                .mapToObj(i ->
                        page(text(Font.of(new OneShape(SQUARE), 1200), "p", 0, 1200), text(COURIER, "q", 720, 1200)))
                .toArray(Page[]::new);

        assertEquals("pq\n".repeat(600).strip(), copiedText(pages));
    }

    @Test
    void emboldenedTextIsHeavierAndCopiedOnce() throws IOException {
        Page page = page(text(new Font(new OneShape(SQUARE), 2400, 2400, 0, 240), "B", 1200, 4800));

        assertEquals("B", copiedText(page));
        // A square of 50 dots, with 5 more all round and rounded corners.
        assertEquals(50 * 50 + 4 * 50 * 5 + Math.PI * 25, Pdfs.ink(Pdfs.picture(page)), 35);
    }

    @Test
    void emboldenedTextIsInvertedOnlyOnce() throws IOException {
        Font bold = new Font(new OneShape(SQUARE), 2400, 2400, 0, 240);
        Page page = page(text(bold, "B", 1200, 4800, Paint.INVERSE));

        assertEquals(0, Pdfs.rgb(Pdfs.picture(page), 52, 175)); // Both filled and stroked.
        assertEquals("B", copiedText(page));
    }

    @Test
    void textThatIsStruckTwiceIsCopiedOnce() throws IOException {
        Page page = page(text(COURIER, "a bold word", 0, 1200), text(COURIER, "bold", 2 * 720 + 24, 1200));

        assertEquals("a bold word", copiedText(page));
    }

    @Test
    void aLabelRepeatedInAnotherDirectionIsNoSecondStrike() throws IOException {
        Mark.Text across = text(COURIER, "N", 1200, 1200);
        Mark down = new Mark.Text(COURIER, across.glyphs(), new Transform(0, 1, -1, 0, 1200, 1200), Paint.BLACK);

        assertEquals("NN", copiedText(page(across, down)).replaceAll("\\s", ""));
    }

    @Test
    void bitmapGlyphsAreDrawnAndCopied() throws IOException {
        GlyphShape bitmap = new GlyphShape.Bitmap(Pdfs.bits("#.", "##"), new Box(0, -0.5, 0.5, 0));
        Page page = page(text(Font.of(new OneShape(bitmap), 2400), "Soft", 1200, 4800));

        BufferedImage picture = Pdfs.picture(page);
        assertEquals(0, Pdfs.rgb(picture, 55, 155));
        assertEquals(0xFFFFFF, Pdfs.rgb(picture, 95, 155));
        assertEquals(0, Pdfs.rgb(picture, 95, 195));
        assertEquals("Soft", copiedText(page));
    }

    @Test
    void aStrokedGlyphKeepsItsPenWhenItIsStretched() throws IOException {
        GlyphShape stem = new GlyphShape.Stroked(
                Outline.builder().moveTo(0.2, 0).lineTo(0.2, -1).build());
        Page page = page(text(new Font(new OneShape(stem), 7200, 2400, 0, 240), "I", 1200, 4800));

        assertEquals(100 * 10 + Math.PI * 25, Pdfs.ink(Pdfs.picture(page)), 20);
    }

    @Test
    void stickLettersAreCopiedEvenWhenAPatternFillsThem() throws IOException {
        Paint pattern = Paint.BLACK.withTexture(new Texture.Tile(Pdfs.bits("#."), Transform.scaling(24, 24), 0));
        Font stick = Font.of(StickFont.fixed(), 1200);

        assertEquals(
                "Plot 1\nPlot 2",
                copiedText(page(text(stick, "Plot 1", 0, 1200), text(stick, "Plot 2", 0, 3600, pattern))));
    }

    @Test
    void sizesOfOneFaceShareASubset() throws IOException {
        Face sans = ResidentFamily.SANS.regular();
        try (PDDocument pdf = Pdfs.open(
                page(text(Font.of(sans, 900), "small", 0, 1200), text(Font.of(sans, 2400), "large", 0, 4800)))) {
            assertEquals(1, Pdfs.objects(pdf, "Type1").size());
        }
    }
}

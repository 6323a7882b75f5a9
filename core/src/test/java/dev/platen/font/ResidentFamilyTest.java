package dev.platen.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.page.Box;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.api.Test;

class ResidentFamilyTest {
    private static final Face MONO = ResidentFamily.MONO.regular();

    @Test
    void ourReaderAgreesWithFontBoxOnSimpleAndCompositeGlyphs() throws IOException {
        byte[] file = BundledFiles.bytes("/com/mpobjects/jasperreports/fonts/liberation/LiberationSerif-Italic.ttf");
        Face face = ResidentFamily.SERIF.face(false, true);
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
            for (int codePoint = 0xA1; codePoint < 0x180; codePoint++) {
                int id = font.getUnicodeCmapLookup().getGlyphId(codePoint);
                GlyphData expected = font.getGlyph().getGlyph(id);
                Box box = Glyphs.bounds(face, codePoint);
                assertEquals(
                        font.getAdvanceWidth(id),
                        2048 * Glyphs.of(face, codePoint).advance());
                assertEquals(expected.getXMinimum(), 2048 * box.left(), 1);
                assertEquals(expected.getXMaximum(), 2048 * box.right(), 1);
                assertEquals(expected.getYMaximum(), -2048 * box.top(), 1);
                assertEquals(expected.getYMinimum(), -2048 * box.bottom(), 1);
            }
        }
    }

    @Test
    void capHeightIsTheHeightOfAnH() {
        for (ResidentFamily family : ResidentFamily.values()) {
            Face face = family.face(true, false);
            assertEquals(face.capHeight(), -Glyphs.bounds(face, 'H').top(), 1e-9);
        }
    }

    @Test
    void condensedIsSansAt82Percent() {
        assertEquals(
                0.82 * Glyphs.of(ResidentFamily.SANS.regular(), 'W').advance(),
                Glyphs.of(ResidentFamily.CONDENSED.regular(), 'W').advance(),
                1e-9);
    }

    @Test
    void everyThreadGetsTheSameGlyph() {
        Face face = ResidentFamily.SANS.face(true, true);
        List<Glyph> glyphs = IntStream.range(0, 64)
                .parallel()
                .mapToObj(i -> Glyphs.of(face, 'Ж'))
                .toList();

        glyphs.forEach(glyph -> assertSame(glyphs.get(0), glyph));
    }

    @Test
    void aCharacterThatNoOneDrewIsAbsent() {
        assertNull(MONO.glyph('語'));
        assertNull(MONO.glyph(0x1F600));
        assertNull(MONO.glyph(-1));
    }

    @Test
    void everyDrawnSymbolHasInkAndKeepsTheFixedPitch() {
        for (String line : BundledFiles.lines("symbols.txt")) {
            line.substring(0, line.indexOf('\t')).codePoints().forEach(codePoint -> {
                assertFalse(Glyphs.bounds(MONO, codePoint).isEmpty(), line);
                assertEquals(0.6, Glyphs.of(MONO, codePoint).advance(), 0.001, line);
            });
        }
    }

    @Test
    void theZeroIsEmptyUnlessItIsSlashed() {
        assertFalse(Glyphs.inks(MONO, '0', 0.3, -0.33));
        assertTrue(Glyphs.inks(MONO, '0', 0.1, -0.33));
        assertTrue(Glyphs.inks(SlashedZero.of(MONO), '0', 0.3, -0.33));
        assertSame(MONO.glyph('O'), SlashedZero.of(MONO).glyph('O'));
    }

    @Test
    void theSansOneHasNoFoot() {
        Face sans = ResidentFamily.SANS.regular();

        assertTrue(Glyphs.inks(sans, '1', 0.3, -0.03));
        assertFalse(Glyphs.inks(sans, '1', 0.15, -0.03));
        assertFalse(Glyphs.inks(sans, '1', 0.45, -0.03));
    }

    @Test
    void boxDrawingLinesReachEveryEdgeOfTheirCell() {
        assertTrue(Glyphs.bounds(MONO, '┼').contains(new Box(0, -0.75, 0.6, 0.25)));
        assertTrue(Glyphs.inks(MONO, '┌', 0.6, -0.25));
        assertTrue(Glyphs.inks(MONO, '┌', 0.3, 0.25));
        assertFalse(Glyphs.inks(MONO, '┌', 0.1, -0.25));
        assertFalse(Glyphs.inks(MONO, '┌', 0.3, -0.5));
    }

    @Test
    void doubleLinesTurnWithoutCrossing() {
        assertTrue(Glyphs.inks(MONO, '╔', 0.23, -0.32), "outer corner");
        assertTrue(Glyphs.inks(MONO, '╔', 0.37, -0.18), "inner corner");
        assertFalse(Glyphs.inks(MONO, '╔', 0.37, -0.25), "the channel between the lines");
        assertFalse(Glyphs.inks(MONO, '╬', 0.3, -0.32), "the channel through a crossing");
    }
}

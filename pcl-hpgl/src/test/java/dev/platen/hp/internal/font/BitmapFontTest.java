package dev.platen.hp.internal.font;

import static dev.platen.hp.internal.font.FontData.bitmap;
import static dev.platen.hp.internal.font.FontData.bitmapHeader;
import static dev.platen.hp.internal.font.FontData.bytes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.page.Colors;
import dev.platen.page.Raster;
import dev.platen.page.Units;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class BitmapFontTest extends FontFixture {
    /** Twelve points at 300 dpi. */
    private static final double DOTS_PER_EM = 50;

    private static String picture(Glyph glyph) {
        Raster raster = ((GlyphShape.Bitmap) glyph.shape()).raster();
        StringBuilder rows = new StringBuilder();
        for (int y = 0; y < raster.height(); y++) {
            for (int x = 0; x < raster.width(); x++) {
                rows.append(raster.rgb(x, y) == Colors.BLACK ? '#' : '.');
            }
            rows.append(' ');
        }
        return rows.toString().strip();
    }

    @Test
    void aCharacterLiesAtItsOffsetsAndIsSearchableThroughTheSymbolSet() {
        header(1, bitmapHeader().array());
        character(0xC5, bitmap(1, 2, 10, 3, 2, 7, 0b1000_0000, 0b1110_0000));

        Glyph glyph = glyph(byId(1), 0xC5);
        assertEquals("#.. ###", picture(glyph));
        assertInk(glyph, DOTS_PER_EM, 2, -10, 5, -8);
        assertEquals(7 * Units.dot(300), byId(1).advance(glyph, 0), 1e-9);
        assertEquals(20 * Units.dot(300), byId(1).hmi(), 1e-9);
        assertEquals('é', glyph.codePoint());
    }

    @Test
    void aCompressedRowIsARepeatCountAndThenWhiteAndBlackRuns() {
        header(1, bitmapHeader().array());
        character('A', bitmap(2, 0, 3, 5, 3, 6, 1, 1, 3, 1, 0, 0, 5));

        assertEquals(".###. .###. #####", picture(glyph(byId(1), 'A')));
    }

    @Test
    void aContinuationBlockAddsToTheLastCharacter() {
        header(1, bitmapHeader().array());
        character('A', bitmap(1, 0, 2, 2, 2, 3, 0x80));
        soft.defineCharacter(bytes(4, 1, 0x40));

        assertEquals("#. .#", picture(glyph(byId(1), 'A')));
        assertEquals(List.of(), reported);
    }

    @Test
    void aLandscapeCharacterIsTurnedUpright() {
        header(1, bitmapHeader().put(12, (byte) 1).array());
        character('L', bitmap(1, -10, 5, 2, 3, 7, 0x40, 0x40, 0xC0));

        assertEquals("#.. ###", picture(glyph(byId(1), 'L')));
        assertInk(glyph(byId(1), 'L'), DOTS_PER_EM, 2, -10, 5, -8);
    }

    @Test
    void format20StatesTheSizeOfADot() {
        header(1, FontData.withResolution(bitmapHeader(), 600, 600));
        character('A', bitmap(1, 0, 1, 1, 1, 7, 0x80));

        assertEquals(6, points(byId(1)), 1e-9);
        assertEquals(7 * Units.dot(600), byId(1).advance(glyph(byId(1), 'A'), 0), 1e-9);
    }

    @Test
    void format16HoldsBitmapsWithTwoByteCodes() {
        byte[] header = Arrays.copyOf(
                bitmapHeader()
                        .putShort(0, (short) 72)
                        .put(2, (byte) 16)
                        .put(3, (byte) 3)
                        .putShort(14, (short) 619)
                        .array(),
                72);
        header[70] = (byte) 254;
        header(1, FontData.join(header, FontData.segment(16, "BR", FontData.words(600, 600))));
        character(0x82A0, bitmap(1, 0, 1, 1, 1, 50, 0x80));

        assertEquals('あ', glyph(byId(1), 0x82A0).codePoint());
        assertEquals(6, points(byId(1)), 1e-9);
    }

    @Test
    void aCharacterThatIsDownloadedAgainShowsInAFontAlreadySelected() {
        header(1, bitmapHeader().array());
        SelectedFont font = byId(1);
        assertNull(font.glyph('A'));

        character('A', bitmap(1, 0, 1, 2, 1, 3, 0x80));
        assertEquals("#.", picture(glyph(font, 'A')));
        character('A', bitmap(1, 0, 1, 2, 1, 3, 0x40));
        assertEquals(".#", picture(glyph(font, 'A')));
        assertEquals(List.of(FontCode.MISSING_CHARACTER), reported);
    }

    @Test
    void aBitmapThatIsCutShortKeepsTheRowsThatCame() {
        header(1, bitmapHeader().array());
        character('A', bitmap(1, 0, 9, 2, 16_000, 3, 0xC0));

        assertEquals("##", picture(glyph(byId(1), 'A')));
        assertEquals(List.of(FontCode.MALFORMED), reported);
    }
}

package dev.platen.hp.internal.font;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Settings;
import dev.platen.font.Glyph;
import dev.platen.page.Box;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DamagedFontTest {
    private static final byte[][][] FONTS = {
        {FontData.bitmapHeader().array(), FontData.bitmap(1, 0, 2, 9, 2, 9, 1, 2, 3, 4)},
        {FontData.withResolution(FontData.bitmapHeader(), 600, 600), FontData.bitmap(2, 0, 3, 5, 3, 6, 2, 1, 3, 1)},
        {FontData.trueTypeHeader(15, 11, 56), FontData.rectangle(1, 400, 700)},
        {
            FontData.trueTypeHeader(16, 3, 619, FontData.segment(16, "GC", FontData.words(0, 65, 1, 0, 255, 65))),
            FontData.composite(1, 1, 0, 0)
        }
    };

    @Property(tries = 3000, seed = "11")
    void aDamagedFontGivesFiniteGlyphsOrNone(@ForAll long seed) {
        Random random = new Random(seed);
        byte[][] download = FONTS[random.nextInt(FONTS.length)];
        PrinterFonts fonts = new PrinterFonts(Settings.DEFAULT, (code, message) -> {});
        fonts.softFonts().defineHeader(damaged(download[0], random));
        fonts.softFonts().setCharacterCode('A');
        fonts.softFonts().defineCharacter(damaged(download[1], random));

        SelectedFont selected = fonts.selectById(0, FontRequest.DEFAULT);
        SelectedFont font = selected != null ? selected.vertical(true) : fonts.select(FontRequest.DEFAULT);
        assertTrue(Double.isFinite(font.hmi() + font.font().height() + font.underlinePosition()));
        for (int code : new int[] {'A', 'B'}) {
            Glyph glyph = font.glyph(code);
            if (glyph != null) {
                Box ink = glyph.shape().bounds();
                assertTrue(Double.isFinite(glyph.advance() + ink.width() + ink.height()));
            }
        }
    }

    private static byte[] damaged(byte[] data, Random random) {
        byte[] copy = data.clone();
        for (int changes = random.nextInt(5); changes > 0; changes--) {
            copy[random.nextInt(copy.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt(3) - 1 : random.nextInt());
        }
        return random.nextInt(5) == 0 ? Arrays.copyOf(copy, random.nextInt(copy.length)) : copy;
    }
}

package dev.platen.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.page.Box;
import java.util.List;
import org.junit.jupiter.api.Test;

class StickFontTest {
    @Test
    void aCapitalFillsTwoThirdsOfItsCellAndOfThePointSize() {
        Box body = Glyphs.bounds(StickFont.fixed(), 'H');

        assertEquals(0, body.left(), 1e-9);
        assertEquals(2.0 / 3 * Glyphs.of(StickFont.fixed(), 'H').advance(), body.right(), 1e-9);
        assertEquals(-2.0 / 3, body.top(), 1e-9);
    }

    @Test
    void hasAllOfRoman8AndLatin1() {
        for (String name : List.of("Roman-8", "Latin-1")) {
            SymbolSet set = SymbolSet.named(name).orElseThrow();
            for (int code = 33; code < 256; code++) {
                if (set.codePoint(code) != SymbolSet.UNDEFINED && code != 0xA0) {
                    Glyph glyph = Glyphs.of(StickFont.fixed(), set.codePoint(code));
                    assertFalse(((GlyphShape.Stroked) glyph.shape()).outline().isEmpty(), name + " " + code);
                }
            }
        }
    }

    @Test
    void anAccentRisesToClearACapital() {
        // The acute reaches 25 on a grid whose capitals reach 24 and small letters 17.
        assertEquals(-25.0 / 36, Glyphs.bounds(StickFont.fixed(), 'é').top(), 1e-9);
        assertEquals(-32.0 / 36, Glyphs.bounds(StickFont.fixed(), 'É').top(), 1e-9);
    }

    @Test
    void proportionalLettersDifferInWidthAndDigitsDoNot() {
        Face face = StickFont.proportional();

        assertTrue(Glyphs.of(face, 'i').advance() < Glyphs.of(face, 'm').advance());
        assertEquals(Glyphs.of(face, '1').advance(), Glyphs.of(face, '8').advance());
    }
}

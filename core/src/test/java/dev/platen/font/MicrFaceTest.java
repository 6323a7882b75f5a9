package dev.platen.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.platen.page.Box;
import dev.platen.page.Units;
import org.junit.jupiter.api.Test;

class MicrFaceTest {
    private static final Face FACE = MicrFace.face();
    private static final double INCHES_PER_EM = MicrFace.SIZE / Units.INCH;

    @Test
    void theCharactersHaveTheStandardsWidthsAndShareARightEdge() {
        String characters = "0123456789⑆⑇⑈⑉";
        int[] thousandths = {91, 52, 52, 65, 78, 65, 78, 65, 91, 78, 91, 91, 91, 91};
        for (int i = 0; i < characters.length(); i++) {
            Glyph glyph = Glyphs.of(FACE, characters.charAt(i));
            Box ink = glyph.shape().bounds();

            assertEquals(0.125, glyph.advance() * INCHES_PER_EM, 1e-9);
            assertEquals(thousandths[i] / 1000.0, ink.width() * INCHES_PER_EM, 1e-6);
            assertEquals(Glyphs.bounds(FACE, '0').right(), ink.right(), 1e-6);
        }
        assertEquals(0.117, Glyphs.bounds(FACE, '8').height() * INCHES_PER_EM, 1e-6);
    }

    @Test
    void theLettersThatChequeProgramsSendAreTheFourSymbols() {
        for (String spelling : new String[] {"ABCD", "abcd", ":;<="}) {
            for (int i = 0; i < 4; i++) {
                assertEquals(0x2446 + i, Glyphs.of(FACE, spelling.charAt(i)).codePoint());
            }
        }
        assertNull(FACE.glyph('E'));
    }
}

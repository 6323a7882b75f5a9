package dev.platen.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.page.Box;
import dev.platen.page.Outline;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FittedFaceTest {
    private static final Face SANS = ResidentFamily.SANS.regular();

    private record Fixed(
            double capHeight, double xHeight, double descender, double extraWeight, double pitch, boolean hasSlabSerifs)
            implements FittedFace.Metrics {
        Fixed(double capHeight, double xHeight, double descender, double extraWeight, double pitch) {
            this(capHeight, xHeight, descender, extraWeight, pitch, false);
        }

        @Override
        public double advance(int codePoint) {
            return pitch;
        }
    }

    @Test
    void glyphsTakeThePrintersAdvanceAndHeights() {
        Face face = new FittedFace("Fitted", SANS, new Fixed(0.6, 0.4, 0.25, 0, 0.5));

        assertEquals(0.5, Glyphs.of(face, 'W').advance());
        assertTrue(Glyphs.bounds(face, 'W').right() <= 0.5);
        assertEquals(-0.6, Glyphs.bounds(face, 'H').top(), 1e-9);
        assertEquals(-0.4, Glyphs.bounds(face, 'x').top(), 1e-9);
        assertEquals(0.25, Glyphs.bounds(face, 'p').bottom(), 1e-9);
    }

    @Test
    void aLighterFaceHasThinnerStemsAndTheSameHeight() {
        Face face = new FittedFace("Light", SANS, new Fixed(SANS.capHeight(), 0.5, 0.2, -0.03, Double.NaN));

        Box stem = Glyphs.bounds(face, 'I');
        assertEquals(Glyphs.bounds(SANS, 'I').width() - 0.03, stem.width(), 1e-9);
        assertEquals(SANS.capHeight(), stem.height(), 1e-9);
    }

    @Test
    void aNarrowGlyphInAWideAdvanceIsCentredAndNotSmeared() {
        Box stem = Glyphs.bounds(new FittedFace("Wide", SANS, new Fixed(0.6, 0.4, 0.2, 0, 1)), 'I');

        assertEquals(0.5, (stem.left() + stem.right()) / 2, 0.001);
        assertTrue(stem.width() < 0.13);
    }

    @Test
    void curvesStayQuadratic() {
        Outline outline = Glyphs.outline(new FittedFace("Bold", SANS, new Fixed(0.6, 0.4, 0.2, 0.02, 0.5)), 'S');

        assertTrue(IntStream.range(0, outline.segmentCount()).anyMatch(i -> outline.verb(i) == Outline.Verb.QUADRATIC));
        assertTrue(IntStream.range(0, outline.segmentCount()).noneMatch(i -> outline.verb(i) == Outline.Verb.CUBIC));
    }

    /** A serif stands out 0.075 em from the stem of an L, and an O has none. */
    @Test
    void aTypewriterFaceGetsSerifsAtTheEndsOfItsStems() {
        Face mono = ResidentFamily.MONO.regular();
        Face plain = new FittedFace("Plain", mono, new Fixed(0.6, 0.4, 0.2, 0, 0.6));
        Face serifed = new FittedFace("Serifed", mono, new Fixed(0.6, 0.4, 0.2, 0, 0.6, true));

        assertEquals(
                Glyphs.bounds(plain, 'L').left() - 0.075,
                Glyphs.bounds(serifed, 'L').left(),
                1e-9);
        assertEquals(
                Glyphs.bounds(plain, 'L').right(), Glyphs.bounds(serifed, 'L').right(), 1e-9);
        assertEquals(Glyphs.bounds(plain, 'O'), Glyphs.bounds(serifed, 'O'));
    }
}

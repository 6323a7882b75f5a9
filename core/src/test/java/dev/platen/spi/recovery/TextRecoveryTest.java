package dev.platen.spi.recovery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.platen.font.Face;
import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.font.ResidentFamily;
import dev.platen.page.Box;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Outline;
import dev.platen.page.Paint;
import dev.platen.page.Transform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TextRecoveryTest {
    private static final Face SANS = ResidentFamily.SANS.regular();
    private static final String NOTE = "font.text-recovered";
    private static final String WARNING = "font.text-not-recovered";

    private final List<String> reported = new ArrayList<>();
    private final TextRecovery recovery = new TextRecovery((code, message) -> reported.add(code.id()));

    @Test
    void readsEveryFamilyAndStyle() {
        String text = "Renée’s ﬁve Socks cost $1,047.60 (Order 9) in São Paulo; why?";
        for (ResidentFamily family : List.of(ResidentFamily.SERIF, ResidentFamily.SANS)) {
            for (int style = 0; style < 4; style++) {
                Face face = family.face(style % 2 == 1, style >= 2);
                assertEquals(text, read(byFirstUse(face).print(text)), face.name());
            }
        }
        assertEquals(List.of(NOTE), reported.stream().distinct().toList());
    }

    @Test
    void neighboursSettleGlyphsThatAreTheSame() {
        Downloaded font = new Downloaded(c -> drawn(SANS, c == 'I' ? 'l' : c == '0' ? 'O' : c), null);

        assertEquals("It will sell 2005 BOXES", read(font.print("It will sell 2005 BOXES")));
    }

    @Test
    void shiftedCodesSettleWhatShapesAndNeighboursCannot() {
        Downloaded font = new Downloaded(c -> drawn(SANS, c == 'I' ? 'l' : c), c -> c + 3);

        assertEquals("Iowa has grain", read(font.print("Iowa has grain")));
    }

    @Test
    void theRuleOfOneFontVouchesForAnotherWithFewGlyphs() {
        read(new Downloaded(c -> drawn(SANS, c), c -> c + 3).print("Shipping note"));

        assertEquals("17", read(new Downloaded(c -> drawn(ResidentFamily.SERIF.regular(), c), c -> c + 3).print("17")));
    }

    @Test
    void leavesHonestFontsAlone() {
        for (String text : List.of("Invoice 30518", "Счёт на оплату", "a")) {
            List<Mark> page = new Downloaded(c -> drawn(SANS, c), c -> c).print(text);
            assertSame(page, recovery.apply(page));
        }
        assertEquals(List.of(), reported);
    }

    @Test
    void leavesBarcodesAndLogosAloneEvenBesideFalseCodes() {
        read(byFirstUse(SANS).print("Shipping note"));
        List<Mark> barcode = new Downloaded(TextRecoveryTest::bars, c -> c).print("*0123456789ABC*");
        List<Mark> logo = new Downloaded(c -> drawn(SANS, "O+X▲".charAt(c - 'a')), c -> c).print("abcd");

        assertSame(barcode, recovery.apply(barcode));
        assertSame(logo, recovery.apply(logo));
        assertEquals(List.of(NOTE), reported);
    }

    @Test
    void warnsOnceOfAnotherAlphabetAndKeepsItsCodes() {
        Downloaded font = byFirstUse(SANS);
        List<Mark> page = font.print("Съешь же ещё этих мягких французских булок");

        assertSame(page, recovery.apply(page));
        recovery.apply(font.print("да выпей чаю"));
        assertEquals(List.of(WARNING), reported);
    }

    @Test
    void believesTablesThatTheShapesBearOut() {
        Downloaded font = byFirstUse(SANS);
        font.tables = c -> c;

        assertEquals("Счёт на оплату", read(font.print("Счёт на оплату")));
    }

    @Test
    void ignoresTablesOfOtherGlyphs() {
        Downloaded font = byFirstUse(SANS);
        font.tables = c -> c + 1;

        assertEquals("Payment received", read(font.print("Payment received")));
    }

    @Test
    void marksAGlyphThatMatchesNothing() {
        assertEquals(
                "Paid \uFFFD thanks",
                read(new Downloaded(c -> c == '#' ? bars(5) : drawn(SANS, c), null).print("Paid # thanks")));
        assertEquals(List.of(NOTE, WARNING), reported);
    }

    @Test
    void kerningGoesIntoTheAdvanceBeforeIt() {
        Downloaded font = byFirstUse(SANS);
        Mark.Text first = (Mark.Text) font.print("REMIT").get(0);
        double kerned = first.glyphs().width() - 80;
        Mark second = Marks.transformed(font.print("ANCE").get(0), Transform.translation(kerned, 0));

        Mark.Text read = (Mark.Text) recovery.apply(List.of(first, second)).get(0);

        assertEquals("REMIT", read.text());
        assertEquals(kerned, read.glyphs().width(), 1e-6);
    }

    @Test
    void keepsARecurringGroupOneInstance() {
        Mark.Group form = new Mark.Group(byFirstUse(SANS).print("Remittance advice"));

        Mark first = recovery.apply(List.of(form)).get(0);

        assertNotSame(form, first);
        assertSame(first, recovery.apply(List.of(form)).get(0));
        assertEquals(form.bounds(), first.bounds());
    }

    private String read(List<Mark> page) {
        return Marks.find(recovery.apply(page), Mark.Text.class).stream()
                .map(Mark.Text::text)
                .collect(Collectors.joining());
    }

    private static Downloaded byFirstUse(Face face) {
        return new Downloaded(c -> drawn(face, c), null);
    }

    /** A resident glyph, made narrower and slanted a little so that it is not the very shape that is known. */
    private static Glyph drawn(Face face, int character) {
        Glyph glyph = Objects.requireNonNull(face.glyph(character));
        Outline outline = ((GlyphShape.Filled) glyph.shape()).outline();
        Transform distortion = new Transform(0.92, 0, -0.03, 1, 0, 0);
        return new Glyph(0, character, 0.92 * glyph.advance(), new GlyphShape.Filled(outline.transformed(distortion)));
    }

    private static Glyph bars(int pattern) {
        Outline.Builder bars = Outline.builder();
        for (int bar = 0; bar < 4; bar++) {
            bars.box(Box.sized(0.2 * bar, -0.7, (pattern >> bar) % 2 == 0 ? 0.05 : 0.13, 0.7));
        }
        return new Glyph(0, pattern, 0.8, new GlyphShape.Filled(bars.build()));
    }

    /** A font as a driver downloads it. Without a rule for its codes, they are given in order of first use. */
    private static final class Downloaded implements CodedFace {
        private final IntFunction<Glyph> designs;
        private final IntUnaryOperator codes;
        private final Map<Integer, Glyph> glyphs = new HashMap<>();
        private final Map<Integer, Integer> characters = new HashMap<>();
        IntUnaryOperator tables = c -> Glyph.UNKNOWN;

        Downloaded(IntFunction<Glyph> designs, IntUnaryOperator codes) {
            this.designs = designs;
            this.codes = codes != null ? codes : c -> '!' + glyphs.size();
        }

        /** One mark for each word. The spaces are only moves. */
        List<Mark> print(String text) {
            Font font = Font.of(this, 1000);
            List<Mark> marks = new ArrayList<>();
            double x = 0;
            for (String word : text.split(" ", -1)) {
                GlyphRun.Builder run = GlyphRun.builder();
                word.chars().mapToObj(this::glyph).forEach(glyph -> run.add(glyph, font.advance(glyph)));
                marks.add(new Mark.Text(font, run.build(), Transform.translation(x, 2000), Paint.BLACK));
                x += run.width() + 280;
            }
            return marks;
        }

        @Override
        public Glyph glyph(int character) {
            if (!glyphs.containsKey(character)) {
                int code = codes.applyAsInt(character);
                Glyph design = designs.apply(character);
                glyphs.put(character, new Glyph(code, code, design.advance(), design.shape()));
                characters.put(code, character);
            }
            return glyphs.get(character);
        }

        @Override
        public int characterInTables(Glyph glyph) {
            return tables.applyAsInt(characters.get(glyph.index()));
        }

        @Override
        public String name() {
            return "Downloaded";
        }

        @Override
        public double capHeight() {
            return 0.7;
        }
    }
}

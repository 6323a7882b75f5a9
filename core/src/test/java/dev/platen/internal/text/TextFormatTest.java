package dev.platen.internal.text;

import static dev.platen.testing.Typesetter.COURIER;
import static dev.platen.testing.Typesetter.label;
import static dev.platen.testing.Typesetter.set;
import static dev.platen.testing.Typesetter.typed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Platen;
import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.font.ResidentFamily;
import dev.platen.page.Box;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Outline;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;
import dev.platen.spi.PageWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TextFormatTest {
    private static final Font SANS = Font.of(ResidentFamily.SANS.regular(), 1000);

    private static String text(Page... pages) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PageWriter writer = Platen.create().writer("txt", () -> out)) {
            for (Page page : pages) {
                writer.write(page);
            }
            writer.finish();
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    private static Mark sans(String text, double x, double y) {
        return set(SANS, text, Transform.translation(x, y));
    }

    @Test
    void fixedPitchKeepsItsColumnsAndBlankLinesWhateverTheOrderOfPrinting() throws IOException {
        Page page = label(typed("9.50", 13, 5), typed("Größe  Qty", 2, 1), typed("XL", 2, 2), typed("12", 10, 2));

        assertEquals("""
                Größe  Qty
                XL      12


                           9.50
                """, text(page));
    }

    @Test
    void doubleSpacedLinesStayDoubleSpaced() throws IOException {
        assertEquals("a\n\nb\n\nc\n", text(label(typed("a", 0, 1), typed("b", 0, 3), typed("c", 0, 5))));
    }

    @Test
    void aFormFeedStandsBetweenPagesEvenBlankOnes() throws IOException {
        assertEquals("one\n\f\fthree\n", text(label(typed("one", 0, 1)), label(), label(typed("three", 0, 1))));
    }

    @Test
    void proportionalColumnsLineUpAndWordsKeepOneSpace() throws IOException {
        List<String> lines = text(label(
                        sans("Will it fill", 0, 1200), sans("A", 14_400, 1200),
                        sans("WOMBAT MOMMA", 0, 2400), sans("B", 14_400, 2400)))
                .lines()
                .toList();

        assertTrue(lines.get(0).startsWith("Will it fill  "), lines.get(0));
        assertEquals(lines.get(0).length(), lines.get(1).length());
    }

    @Test
    void aKernedWordIsOneWordAndAMoveOfASpaceIsASpace() throws IOException {
        // A and V are 667 units wide, and a space 278.
        assertEquals("AV A\n", text(label(sans("A", 0, 1200), sans("V", 600, 1200), sans("A", 1545, 1200))));
    }

    @Test
    void aLigatureIsSpelledOut() throws IOException {
        assertEquals("five\n", text(label(sans("\uFB01ve", 0, 1200))));
    }

    @Test
    void aFontThatUnderstatesItsSizeStillHasWordSpaces() throws IOException {
        // The em is said to be 2 points, but each letter is 5 points wide and the space between them 6.
        Glyph wide = new Glyph(0, 'n', 2.5, GlyphShape.BLANK);
        GlyphRun run = GlyphRun.builder().add(wide, 500).build();
        Font small = Font.of(COURIER.face(), 200);

        assertEquals(
                "n n\n",
                text(label(
                        new Mark.Text(small, run, Transform.translation(0, 1200), Paint.BLACK),
                        new Mark.Text(small, run, Transform.translation(1100, 1300), Paint.BLACK))));
    }

    @Test
    void columnsWhoseBaselinesNearlyMeetShareALine() throws IOException {
        Page page = label(typed("upper", 0, 1), typed("b", 6, 1.4), typed("much longer", 8, 1.4));

        assertEquals("upper b much longer\n", text(page));
    }

    @Test
    void aSuperscriptStaysInItsLine() throws IOException {
        assertEquals("m2 each\n", text(label(typed("m", 0, 1), typed("2", 1, 0.7), typed("each", 3, 1))));
    }

    @Test
    void boldUnderlinesAndAccentsByOverstrikeAreReadOnce() throws IOException {
        Page page =
                label(typed("____", 5, 1), typed("bold line cafe", 0, 1), typed("bold", 0.05, 1.02), typed("'", 13, 1));

        assertEquals("bold line café\n", text(page));
    }

    @ParameterizedTest
    @EnumSource(Rotation.class)
    void turnedTextReadsAsUprightTextDoes(Rotation turn) throws IOException {
        Mark lines = new Mark.Group(List.of(typed("first", 0, 1), typed("second", 2, 2)));

        assertEquals("first\n  second\n", text(label(Marks.transformed(lines, turn.ofBox(28_800, 28_800)))));
    }

    @Test
    void textInAnotherDirectionFollowsTheMainText() throws IOException {
        Mark side = set(COURIER, "UP", Rotation.COUNTER_CLOCKWISE.aboutOrigin().moved(1200, 7200));

        assertEquals("Ship to\n\nUP\n", text(label(side, typed("Ship to", 4, 1))));
    }

    @Test
    void whatAWindowHidesIsLeftOut() throws IOException {
        Mark window = new Mark.Clipped(new Box(0, 0, 3 * 720, 7200), List.of(typed("ABCDEF", 0, 1)));

        assertEquals("ABC\n", text(label(window)));
    }

    @Test
    void aControlCharacterNeverReachesTheOutput() throws IOException {
        Glyph escape = new Glyph(0, 0x1B, 0.6, new GlyphShape.Filled(Outline.of(new Box(0, -0.5, 0.5, 0))));
        GlyphRun run = GlyphRun.builder().add(escape, 720).build();

        assertEquals("\uFFFD\n", text(label(new Mark.Text(COURIER, run, Transform.IDENTITY, Paint.BLACK))));
    }

    @Test
    void blanksAreBounded() throws IOException {
        assertEquals(
                "a\n" + "\n".repeat(200) + " ".repeat(1000) + "b\n",
                text(label(typed("a", 0, 1), typed("b", 1e9, 1e9))));
    }
}

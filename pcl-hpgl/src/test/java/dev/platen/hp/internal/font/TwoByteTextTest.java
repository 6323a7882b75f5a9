package dev.platen.hp.internal.font;

import static dev.platen.hp.internal.font.FontData.rectangle;
import static dev.platen.hp.internal.font.FontData.segment;
import static dev.platen.hp.internal.font.FontData.words;
import static dev.platen.hp.internal.font.FontFixture.assertInk;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.JobResult;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.font.SymbolSet;
import dev.platen.hp.internal.syntax.EscapeWriter;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Units;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole jobs that print from a format 16 font with one half-width A and one ideograph that has a vertical form. */
class TwoByteTextTest {
    private static final int EM = 1000;

    private static Mark.Text print(String symbolSet, int ideograph, String job) throws IOException {
        byte[] header = FontData.trueTypeHeader(
                16,
                3,
                SymbolSet.named(symbolSet).orElseThrow().id(),
                segment(16, "VT", words(2, 3, 0xFFFF, 0xFFFF)),
                segment(16, "VR", words(0, 0)));
        EscapeWriter font = new EscapeWriter().command("E").command("*c1D").data(")s", header);
        font.command("*c65E").data("(s", rectangle(1, 400, 700));
        font.command("*c" + ideograph + "E").data("(s", rectangle(2, 900, 100));
        font.command("*c65535E").data("(s", rectangle(3, 300, 200));
        byte[] text = job.replace("<ESC>", "\033").getBytes(StandardCharsets.ISO_8859_1);

        return onlyText(Settings.DEFAULT, FontData.join(font.toByteArray(), text));
    }

    private static Mark.Text printInstalled(String job) throws IOException {
        Settings settings =
                Settings.builder().fontSubstitution("Japanese", "sans").build();
        return onlyText(settings, job.getBytes(StandardCharsets.ISO_8859_1));
    }

    private static Mark.Text onlyText(Settings settings, byte[] job) throws IOException {
        List<Mark.Text> texts = new ArrayList<>();
        JobResult result = Platen.create(settings)
                .read(new ByteArrayInputStream(job), page -> texts.addAll(page.find(Mark.Text.class)));
        assertEquals(List.of(), result.diagnostics());
        assertEquals(1, texts.size());
        return texts.get(0);
    }

    @Test
    void shiftJisMixesOneByteAndTwoByteCodes() throws IOException {
        Mark.Text text = print("19K", 0x9286, "<ESC>(1X<ESC>&t31PA\u0092\u0086A");

        assertEquals("A中A", text.text());
        assertEquals((6 + 12 + 6) * Units.POINT, text.glyphs().width(), 1e-9);
    }

    @Test
    void gb2312AndBig5StartATwoByteCodeWithTheHighBit() throws IOException {
        assertEquals(
                "中A", print("18C", 0xD6D0, "<ESC>(1X<ESC>&t38P\u00D6\u00D0A").text());
        assertEquals(
                "中A", print("18T", 0xA4A4, "<ESC>(1X<ESC>&t38P\u00A4\u00A4A").text());
    }

    @Test
    void verticalTextTurnsTheSubstituteAndLeavesHalfWidthLetters() throws IOException {
        Mark.Text text = print("19K", 0x9286, "<ESC>(1X<ESC>&t31P<ESC>&c-1T\u0092\u0086A");

        assertInk(text.glyphs().glyph(0), EM, 800, -300, 1000, 0);
        assertInk(text.glyphs().glyph(1), EM, 0, -700, 400, 0);
    }

    @Test
    void labelMode3PrintsTheSameVerticalGlyphs() throws IOException {
        Mark.Text text = print("19K", 0x9286, "<ESC>%0BIN;SP1;PA900,900;FI1;SS;LM3;LB\u0092\u0086\0A\0\3<ESC>%0A");

        assertEquals("中A", text.text());
        assertInk(text.glyphs().glyph(0), EM, 800, -300, 1000, 0);
    }

    @Test
    void anInstalledFontsStopMovesToTheUpperRightAndItsDashFollowsTheLine() {
        GlyphShape corner = new GlyphShape.Filled(Outline.of(new Box(0.1, -0.1, 0.3, 0)));

        assertInk(VerticalForms.of(new Glyph(1, '。', 1, corner), 0), EM, 700, -700, 900, -600);
        assertInk(VerticalForms.of(new Glyph(1, 'ー', 1, corner), 0), EM, 0, -900, 100, -700);
    }

    @Test
    void labelMode2TakesTheSubstituteFromTheRowThatItNames() throws IOException {
        Mark.Text text = print("19K", 0x9286, "<ESC>%0BIN;SP1;PA900,900;FI1;SS;LM2,146;LB\u0086\3<ESC>%0A");

        assertEquals("中", text.text());
        assertInk(text.glyphs().glyph(0), EM, 800, -300, 1000, 0);
    }

    @Test
    void labelMode1LeavesTheIdeographAsItWasDownloaded() throws IOException {
        Mark.Text text = print("19K", 0x9286, "<ESC>%0BIN;SP1;PA900,900;FI1;SS;LM1;LB\u0092\u0086\0\3<ESC>%0A");

        assertInk(text.glyphs().glyph(0), EM, 0, -100, 900, 0);
    }

    /** Any font can stand for the Japanese one. Its Greek capital iota, 0x83A7 in Shift-JIS, is an upright bar. */
    @ParameterizedTest
    @CsvSource({"1, false", "3, true"})
    void labelMode3TurnsTheCharactersOfAnInstalledFont(int mode, boolean turned) throws IOException {
        Mark.Text text = printInstalled("\033E\033%0BIN;SD1,619;PA900,900;LM" + mode + ";LB\u0083\u00A7\0\3");

        Box ink = text.glyphs().glyph(0).shape().bounds();
        assertEquals("Ι", text.text());
        assertEquals(turned, ink.width() > ink.height());
    }

    @Test
    void dualFixedSpacingGivesATwoByteCharacterTwoColumns() throws IOException {
        Mark.Text text = printInstalled("\033(19K\033(s2p12H\033&t31PA\u0083\u00A7A");

        assertEquals(4 * Units.INCH / 12, text.glyphs().width(), 1e-9);
    }

    @Test
    void dualFixedSpacingLeavesAOneByteFontAsItIs() throws IOException {
        assertEquals(
                "CG Times",
                printInstalled("\033(s1p4101T\033(s2PA").font().face().name());
        assertEquals("Courier", printInstalled("\033(s2PA").font().face().name());
    }
}

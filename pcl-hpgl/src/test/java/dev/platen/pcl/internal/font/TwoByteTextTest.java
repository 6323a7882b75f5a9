package dev.platen.pcl.internal.font;

import static dev.platen.pcl.internal.font.FontData.rectangle;
import static dev.platen.pcl.internal.font.FontData.segment;
import static dev.platen.pcl.internal.font.FontData.words;
import static dev.platen.pcl.internal.font.FontFixture.assertInk;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.JobResult;
import dev.platen.Platen;
import dev.platen.font.Glyph;
import dev.platen.font.GlyphShape;
import dev.platen.font.SymbolSet;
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
        PclWriter font = new PclWriter().command("E").command("*c1D").data(")s", header);
        font.command("*c65E").data("(s", rectangle(1, 400, 700));
        font.command("*c" + ideograph + "E").data("(s", rectangle(2, 900, 100));
        font.command("*c65535E").data("(s", rectangle(3, 300, 200));
        byte[] text = job.replace("<ESC>", "\033").getBytes(StandardCharsets.ISO_8859_1);

        List<Mark.Text> texts = new ArrayList<>();
        JobResult result = Platen.create()
                .read(
                        new ByteArrayInputStream(FontData.join(font.toByteArray(), text)),
                        page -> texts.addAll(page.find(Mark.Text.class)));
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
}

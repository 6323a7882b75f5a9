package dev.platen.hp.internal.font;

import static dev.platen.hp.internal.font.FontData.bitmap;
import static dev.platen.hp.internal.font.FontData.bitmapHeader;
import static dev.platen.hp.internal.font.FontData.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.JobRefusedException;
import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.Platen;
import dev.platen.Settings;
import dev.platen.hp.internal.syntax.EscapeWriter;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class SoftFontsTest extends FontFixture {
    private static final byte[] DOT = bitmap(1, 0, 1, 1, 1, 2, 0x80);

    private void control(int operation) {
        soft.control(operation, fonts.select(FontRequest.DEFAULT));
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    @Test
    void onlyPermanentFontsOutliveAReset() {
        header(1, bitmapHeader().array());
        header(2, bitmapHeader().array());
        control(5);
        fonts.reset();

        assertFalse(soft.contains(1));
        assertTrue(soft.contains(2));
        control(0);
        assertFalse(soft.contains(2));
    }

    @Test
    void aCopyKeepsACharacterThatIsDeletedFromTheOriginal() {
        header(1, bitmapHeader().array());
        character('A', DOT);
        soft.fontId = 2;
        soft.control(6, byId(1));
        soft.fontId = 1;
        control(3);

        assertNull(byId(1).glyph('A'));
        assertNotNull(byId(2).glyph('A'));
    }

    @Test
    void aResidentFontCanBeGivenAnId() {
        soft.fontId = 5;
        soft.control(6, fonts.select(PROPORTIONAL.withWeight(3).withTypeface(4148)));

        assertEquals("Univers Bold", byId(5).font().face().name());
    }

    @Test
    void aPermanentFontIsKeptAsThePclThatDefinesIt() {
        byte[] header = bitmapHeader().array();
        header(7, header);
        character('A', DOT);
        control(5);

        assertEquals(
                "\033*c7D\033)s64W" + text(header) + "\033*c65E\033(s17W" + text(DOT) + "\033*c5F",
                text(soft.items(false).get(0).definition()));
    }

    @Test
    void anIntellifontFontPrintsAsTheClosestResidentFont() {
        header(1, bitmapHeader().put(2, (byte) 10).put(24, (byte) 3).array());
        character('A', FontData.bytes(10, 0, 2, 3));

        assertEquals("CG Times Bold", byId(1).font().face().name());
        assertEquals(List.of(FontCode.INTELLIFONT), reported);
    }

    @Test
    void selectingAFontWhoseHeaderWasDamagedDoesNotCallItAbsent() {
        header(1, bitmapHeader().put(2, (byte) 99).array());
        fonts.selectById(1, FontRequest.DEFAULT);
        fonts.selectById(2, FontRequest.DEFAULT);

        assertEquals(List.of(FontCode.MALFORMED, FontCode.MALFORMED, FontCode.ABSENT), reported);
    }

    @Test
    void aDamagedCharacterIsAnErrorOnceItIsPrinted() {
        header(1, bitmapHeader().array());
        character('A', new byte[] {4, 0, 14});
        assertEquals(List.of(FontCode.MALFORMED), reported);

        byId(1).glyph('A');
        assertEquals(List.of(FontCode.MALFORMED, FontCode.CHARACTER_LOST), reported);
    }

    @Test
    void aBadHeaderIsReportedOnceAndNotForEachOfItsCharacters() {
        header(1, bitmapHeader().put(2, (byte) 99).array());
        character('A', DOT);
        character('B', DOT);

        assertEquals(List.of(FontCode.MALFORMED), reported);
    }

    @Test
    void aCompressedCharacterCountsAgainstTheLimitBeforeItIsExpanded() {
        PrinterFonts small = fonts(Settings.builder()
                .limits(Limits.DEFAULT.with(Limit.FONT_MEMORY, 100_000))
                .build());
        small.softFonts().defineHeader(bitmapHeader().array());
        small.softFonts().defineCharacter(bitmap(2, 0, 0, 16_000, 16_000, 1, 255, 255));

        SelectedFont font = small.select(PROPORTIONAL);
        assertThrows(JobRefusedException.class, () -> font.glyph(0));
    }

    @Test
    void largeCharactersOnAPageStillCountAfterTheirFontIsReplaced() {
        byte[] blackSquare = bitmap(2, 0, 0, 255, 255, 0, 254, 0, 255); // 8,160 bytes when expanded
        EscapeWriter job = new EscapeWriter();
        for (int i = 0; i < 20; i++) {
            job.data(")s", bitmapHeader().array())
                    .command("*c65E")
                    .data("(s", blackSquare)
                    .command("(0XA");
        }
        Platen platen = Platen.create(Settings.builder()
                .limits(Limits.DEFAULT.with(Limit.PAGE_MEMORY, 100_000))
                .build());

        JobRefusedException refusal = assertThrows(
                JobRefusedException.class, () -> platen.read(new ByteArrayInputStream(job.toByteArray()), page -> {}));
        assertTrue(String.valueOf(refusal.getMessage()).contains("page-memory"));
    }

    @Test
    void replacingAFontFreesItsMemory() {
        PrinterFonts small = fonts(Settings.builder()
                .limits(Limits.DEFAULT.with(Limit.FONT_MEMORY, 20_000))
                .build());
        for (int i = 0; i < 1000; i++) {
            small.softFonts().defineHeader(bitmapHeader().array());
            small.softFonts().defineCharacter(DOT);
        }

        assertNotNull(small.select(PROPORTIONAL).glyph(0));
    }

    @Test
    void aUserDefinedSymbolSetMapsCodesToUnicodeOrToHpsSymbolNumbers() {
        UserSymbolSets sets = fonts.symbolSets();
        sets.setId(561);
        sets.define(words(18, 561, 0x0301, 'A', 'B', 0, 0, 0, 0, 'Ω', 0xFFFF));
        sets.setId(562);
        sets.define(words(18, 562, 0x0101, 'A', 'A', 0, 0, 0, 0, 99));
        sets.control(5);

        assertEquals(
                'Ω',
                glyph(fonts.select(FontRequest.DEFAULT.withSymbolSet(561)), 'A').codePoint());
        assertNull(fonts.select(FontRequest.DEFAULT.withSymbolSet(561)).glyph('B'));
        fonts.reset();
        assertEquals(
                'A',
                glyph(fonts.select(FontRequest.DEFAULT.withSymbolSet(561)), 'A').codePoint());
        assertEquals(
                'À',
                glyph(fonts.select(FontRequest.DEFAULT.withSymbolSet(562)), 'A').codePoint());
    }

    /** Typeface 4000 is also the family of 8096 and 12192, which other vendors make. */
    @Test
    void amongLikeFontsTheTypefaceWinsThenItsFamilyThenTheLowestId() {
        int[] typefaces = {7, 12_192, 8096, 4000, 4000};
        for (int id = 0; id < typefaces.length; id++) {
            header(
                    id,
                    bitmapHeader()
                            .put(25, (byte) typefaces[id])
                            .put(26, (byte) (typefaces[id] >> 8))
                            .array());
        }
        FontRequest request = PROPORTIONAL.withHeight(12).withTypeface(4000);

        for (int winner : new int[] {3, 4, 1, 2, 0}) {
            assertEquals(byId(winner).source(), fonts.select(request).source());
            soft.fontId = winner;
            control(2);
        }
    }
}

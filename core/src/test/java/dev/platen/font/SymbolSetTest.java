package dev.platen.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import org.junit.jupiter.api.Test;

class SymbolSetTest {
    private static String text(String set, int... codes) {
        StringBuilder text = new StringBuilder();
        for (int code : codes) {
            text.appendCodePoint(SymbolSet.named(set).orElseThrow().codePoint(code));
        }
        return text.toString();
    }

    @Test
    void anIdIs32TimesItsNumberPlusItsLetter() {
        assertEquals(277, SymbolSet.id(8, 'U'));
        assertEquals("579L", SymbolSet.label(18_540));
    }

    @Test
    void aSetIsFoundByIdOrByAnyOfItsNames() {
        SymbolSet pc8 = SymbolSet.byId(341).orElseThrow();

        assertSame(pc8, SymbolSet.named("10U").orElseThrow());
        assertSame(pc8, SymbolSet.named("pc8").orElseThrow());
        assertSame(pc8, SymbolSet.named("CP 437").orElseThrow());
        assertTrue(SymbolSet.named("Klingon").isEmpty());
    }

    @Test
    void codesLeadToTheirCharacters() {
        assertEquals("éßÄ’", text("Roman-8", 0xC5, 0xDE, 0xD8, 0x27));
        assertEquals("☺é╔ß", text("PC-8", 0x01, 0x82, 0xC9, 0xE1));
        assertEquals("€“é", text("19U", 0x80, 0x93, 0xE9));
        assertEquals("§ÄÖÜß", text("1G", '@', '[', '\\', ']', '~'));
        assertEquals("ﬁ−•", text("DeskTop", 0xAD, 0xC0, 0xB4));
        assertEquals("ﬀ—ł", text("MS Publishing", 0xAB, 'M', 0xF8));
        assertEquals("α•∑", text("Symbol", 'a', 0xB7, 0xE5));
        assertEquals("✓☑◻", text("Wingdings", 0xFC, 0xFE, 0xA8));
        assertEquals("┌─┐", text("Line Draw", 'R', ',', 'T'));
    }

    /** The codes are those that GNU iconv gives for the same code pages, where it has them. */
    @Test
    void theRarerSetsSpellTheirLanguages() {
        assertEquals("éà“Š", text("9J", 0xE9, 0xE0, 0x93, 0x8A));
        assertEquals("Мир", text("0R", 0xED, 0xC9, 0xD2));
        assertEquals("Ґї", text("14R", 0xF2, 0xF9));
        assertEquals("Αλφα", text("8G", 0xC1, 0xEC, 0xF6, 0xE1));
        assertEquals("İşğ", text("8T", 0xDB, 0xFD, 0xE0));
        assertEquals("Aאת₪", text("8H", 'A', 0xE0, 0xFA, 0xD1));
        assertEquals("את", text("0H", 0x60, 0x7A));
        assertEquals("بي", text("11N", 0xC8, 0xEA));
        assertEquals("%٣ﺑ", text("10V", '%', 0xB3, 0xC8));
        assertEquals("ก฿", text("1T", 0xA1, 0xDF));
        assertEquals("ｱ", text("1K", 0x31));
        assertEquals("¥ｱ", text("8K", 0x5C, 0xB1));
        assertEquals("A┌─┐", text("8L", 'A', 0xD2, 0xAC, 0xD4));
        assertEquals("ã", text("20U", 0x84));
        assertEquals("ø", text("25U", 0x9B));
        assertEquals("⑆⑇⑈⑉", text("10O", 'A', 'B', 'C', 'D'));
    }

    @Test
    void aTwoByteCodeIsTheFirstByteTimes256PlusTheSecond() {
        assertEquals("あAｱ", text("WinJ-DBCS", 0x82A0, 'A', 0xB1));
        assertEquals("中", text("GB2312", 0xD6D0));
        assertEquals("中", text("Big-5", 0xA4A4));
        assertEquals("한", text("KS C 5601", 0xC7D1));
        assertEquals("Ж", text("18N", 0x0416));
        assertEquals(SymbolSet.UNDEFINED, SymbolSet.named("19K").orElseThrow().codePoint(0x4142));
    }

    @Test
    void theTypeSaysWhichCodesPrint() {
        assertFalse(SymbolSet.Type.SEVEN_BIT.prints(160));
        assertTrue(SymbolSet.Type.EIGHT_BIT.prints(160));
        assertFalse(SymbolSet.Type.EIGHT_BIT.prints(159));
        assertTrue(SymbolSet.Type.PC_8.prints(6));
        assertFalse(SymbolSet.Type.PC_8.prints(7));
        assertTrue(SymbolSet.Type.SIXTEEN_BIT.prints(0x0107));
    }

    @Test
    void everyCharacterOfTheTextAndMathSetsHasAGlyph() {
        Set<String> pictures = Set.of("Wingdings", "Dingbats", "PS ITC Zapf Dingbats");
        Set<String> ofOtherFonts = Set.of("11N", "10V", "0T", "1T", "1K", "8K", "10O");
        for (SymbolSet set : SymbolSet.all()) {
            if (ofOtherFonts.contains(SymbolSet.label(set.id()))) {
                continue;
            }
            for (int code = 0; code < 256; code++) {
                int codePoint = set.codePoint(code);
                if (codePoint >= 0 && set.type() != SymbolSet.Type.SIXTEEN_BIT && !pictures.contains(set.name())) {
                    assertNotNull(ResidentFamily.SANS.regular().glyph(codePoint), set + " " + code);
                }
            }
        }
    }
}

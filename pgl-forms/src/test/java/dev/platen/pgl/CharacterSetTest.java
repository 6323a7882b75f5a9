package dev.platen.pgl;

import static dev.platen.pgl.Printout.DOT_ROW;
import static dev.platen.pgl.Printout.assertStartsAt;
import static dev.platen.pgl.Printout.form;
import static dev.platen.pgl.Printout.utf8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Settings;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CharacterSetTest {
    private static String job(String iset, String text) {
        return form(iset, "ALPHA", "2;2;0;0;*" + text + "*", "STOP") + "~EXECUTE;F;1\n";
    }

    @ParameterizedTest
    @CsvSource({
        "ISET;0, Größe €, UTF-8",
        "ISET;0, Größe €, windows-1252",
        "ISET;'UTF8', Łódź, UTF-8",
        "ISET;12, é│, IBM437"
    })
    void bytesAboveAsciiAreReadInTheSetThatFits(String iset, String text, Charset savedIn) {
        assertEquals(
                text,
                Printout.of(job(iset, text).getBytes(savedIn), Settings.builder())
                        .text()
                        .text());
    }

    @Test
    void aNationalSetReplacesSomeOfAscii() {
        assertEquals("Größe §1", Printout.of(job("ISET;1", "Gr|~e @1")).text().text());
    }

    @ParameterizedTest
    @CsvSource({
        "1, #$§ÄÖÜ^`äöüß",
        "2, #¤ÉÄÖÅÜéäöåü",
        "3, #$@ÆØÅ°`æøå~",
        "4, #¤ÉÆØÅÜéæøåü",
        "5, #¤@ÄÖÅ^`äöåü",
        "6, £$@[\\]^`{|}~",
        "8, #$àûç§ôêéùèî"
    })
    void theNationalSetsAreThoseOfTheManual(int set, String printed) {
        Printout printout = Printout.of(job("ISET;" + set, "#$@[\\]^`{|}~"));

        assertEquals(printed, printout.text().text());
        assertEquals(List.of(), printout.problems());
    }

    @ParameterizedTest
    @CsvSource({"9, [\\]^{|}~, ÃÑÕ¡ãñõ¿, #", "10, @[`{|}~, §°ùàòèì, ]", "11, \\]|}, ÖÜöü, ["})
    void aCharacterThatTheManualLeavesOpenGetsAWarning(int set, String known, String printed, String open) {
        Printout sure = Printout.of(job("ISET;" + set, known));

        assertEquals(printed, sure.text().text());
        assertEquals(List.of(), sure.problems());
        assertEquals(
                List.of("4 pgl.unconfirmed-character"),
                Printout.of(job("ISET;" + set, open)).problems());
    }

    @ParameterizedTest
    @CsvSource({"7, #5 \\s, £5 Ĳs", "406, \u00a4\u00a5\u00d6, ΑΒα", "612, \u0086\u0098, ĉİ"})
    void dutchGreekAndTurkishSetsHaveTables(int set, String bytes, String text) {
        assertEquals(text, Printout.of(job("ISET;" + set, bytes)).text().text());
    }

    @Test
    void aUserSetReplacesWhatItNames() {
        assertEquals(
                "£5 #",
                Printout.of("~USET2\n24;A3\nEND\n" + job("ISET;25", "$5 #"))
                        .text()
                        .text());
    }

    @Test
    void aUserSetCannotReplaceALetter() {
        assertTrue(Printout.of("~USET1\n41;A3\nEND\n").message().startsWith("PGL error 153: "));
    }

    @Test
    void thePanelsSetAppliesWhereTheJobNamesNone() {
        assertEquals(
                "é",
                Printout.of(job("", "\u0082"), Settings.builder().characterSet("PC-8"))
                        .text()
                        .text());
    }

    @Test
    void aSetWithoutATableIsAWarning() {
        assertEquals(
                List.of("2 pgl.unsupported"), Printout.of(job("ISET;999", "A")).problems());
    }

    /** In GBK the first character is also well-formed UTF-8, for a Cyrillic letter. */
    @ParameterizedTest
    @ValueSource(strings = {"GBK", "UTF-8"})
    void twoByteTextIsChineseAndTakesTwoColumns(Charset savedIn) {
        String job = form("TWOBYTE", "F16;P8;2;2;0;0;\"页1\"", "STOP") + "~EXECUTE;F;1\n";

        Printout printout = Printout.of(job.getBytes(savedIn), Settings.builder());

        assertEquals(List.of("页|1"), printout.words());
        assertStartsAt(printout.texts().get(1), 0.3, 20 * DOT_ROW);
    }

    @Test
    void theLengthOfAFieldCountsCharactersNotBytes() {
        Printout printout = Printout.of(form("ALPHA", "AF1;3;2;2;0;0", "STOP") + utf8("~EXECUTE;F\n~AF1;§äöü§\n"));

        assertEquals("äöü", printout.text().text());
    }
}

package dev.platen.pgl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Settings;
import dev.platen.Severity;
import dev.platen.page.Units;
import dev.platen.pgl.internal.stream.PglDetector;
import dev.platen.spi.Interpreter;
import dev.platen.spi.JobInput;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StreamTest {
    private static final String JOB = """
            !PTX_SETUP
            ENGINE-WIDTH;2000.
            PTX_END
            ~CREATE;7;144
            ALPHA
            DARK;2;2;1;1;*123*
            AF1;5;3;2;0;0
            STOP
            BARCODE
            C3/9;H6;BF1;3;5;3
            PDF
            STOP
            END
            ~EXECUTE;7
            ~AF1;*456*
            ~BF1;*789*

              0
            ~NORMAL
            """;

    static Stream<String> savedForms() {
        return Stream.of(
                JOB.replace("\n", "\r\n"),
                JOB.replace("\n", "\n\r"),
                JOB.replace("\n", "\r"),
                JOB.replace("\n", "\r\r\n"),
                JOB.replace("\n", " ".repeat(60) + "\n"),
                JOB.replace("\n", "\t\t\r\n"),
                JOB.strip(),
                JOB.strip() + "\u001a",
                JOB + "\0\0\0",
                JOB.toLowerCase(Locale.ROOT),
                JOB.replace("~", "^"),
                JOB.replace("~", "@"),
                JOB.replace("~", "\u0001"),
                JOB.replace("STOP\n", "\n  STOP /done\n\n/ next\n"),
                "\u00ef\u00bb\u00bf" + JOB,
                "~NORMAL\n\u00ef\u00bb\u00bf" + JOB,
                "<xpml><page quantity='0'></xpml>" + JOB.replace("~NORMAL", "<xpml></page></xpml>~NORMAL"),
                "~IGON banner ~NORMAL\n~IGOFF" + JOB.replace("DARK", "DA~IGON x ~IGOFFRK"),
                "~SFON" + JOB.replace("\n", "~CR~LF").replace("E", "E\r\n") + "~SFOFF",
                "~HEXON" + JOB.replace("456", "4%3536%") + "~HEXOFF",
                "~SFCC;35\n" + JOB.replace("~", "#"),
                "~SFCC;'23'\n" + JOB.replace("~", "#"),
                "~SFCC;'#'\n" + JOB.replace("~", "#"),
                "~QUIET\n~LISTEN\n~IDENTITY\n" + JOB);
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void aJobPrintsAlikeHoweverItWasSaved(String saved) {
        Printout printout = Printout.of(saved);

        assertEquals(List.of(), printout.problems());
        assertArrayEquals(Printout.pixels(Printout.of(JOB).page()), Printout.pixels(printout.page()));
    }

    @Test
    void linesAreCountedWhereTheyEndInCarriageReturns() {
        assertEquals(
                List.of("3 pgl.syntax"),
                Printout.of("~CREATE;F\rBOX\r1\rSTOP\rEND\r").problems());
    }

    @Test
    void jobsWithDifferentSfccsMayFollowOneAnother() {
        assertEquals(3, Printout.of(JOB + JOB.replace("~", "^") + JOB).pages.size());
    }

    @Test
    void anSfccThatIsStatedIsTheOnlyOne() {
        assertEquals(List.of("~CREATE;X"), Printout.of("~SFCC;94\n~CREATE;X").words());
        assertEquals(
                List.of("~CREATE;X"),
                Printout.of("^NORMAL\n~CREATE;X", Settings.builder().sfcc('^')).words());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "10", "';'", "256", "'GG'"})
    void anSfccThatCannotWorkIsRefusedAndTheJobGoesOn(String sfcc) {
        Printout printout = Printout.of("~SFCC;" + sfcc + "\n" + JOB);

        assertEquals(List.of("1 pgl.syntax"), printout.problems());
        assertEquals(List.of("789"), printout.barcodes());
    }

    @Test
    void aCommandEndsARunOfHexadecimalDigits() {
        assertEquals("F", Printout.of("~HEXON%~CREATE;F\nEND\n").forms.get(0).name());
    }

    @Test
    void whileQuietCommandsAreTextButPtxSetupActs() {
        Printout printout = Printout.of("~QUIET\n~RESET\r\n!PTX_SETUP\nENGINE-WIDTH;2000.\nPTX_END\n~LISTEN\n~RESET\n");

        assertEquals(List.of("~RESET"), printout.words());
        assertEquals(2 * Units.INCH, printout.page().sheet().width());
    }

    @Test
    void aUniversalExitEndsTheJobAndKeepsItsForms() {
        Printout printout = Printout.of(JOB.replace("~NORMAL\n", "") + "\u001b%-12345X~EXECUTE;7;1\n");

        assertEquals(List.of("123|456|789|0", "123"), printout.words());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "~NORMAL = CERTAIN",
                "|  ^EXECUTE;A = CERTAIN",
                "<xpml><page></xpml>!PTX_SETUP = CERTAIN",
                "@NORMAL|@CREATE;A = CERTAIN",
                "Report|~DENSITY;12 = LIKELY",
                "@NORMAL = NO",
                "back to ~normal = NO",
                "costs ~5 ^up @home = NO",
                "ESC E~CREATE;A = NO"
            })
    void detectionNeedsAWholeCommandBeforeAnyEscape(String start, Interpreter.Fit fit) {
        assertEquals(fit, new PglDetector(input(start), PglDetector.UNKNOWN).fit());
    }

    @ParameterizedTest
    @CsvSource({
        "~CREATE;A, false, true",
        "^NORMAL|, false, true",
        "~create;a, false, true",
        "~normal|, false, false",
        "~NORMALLY, false, false",
        "~STATUS|, false, false",
        "~CREATE;A, true, false",
        "~LISTEN|, true, true",
        "!PTX_SETUP|, true, true"
    })
    void pglTakesOverFromOtherTextOnlyAtACommandThatOpensAJob(String next, boolean quiet, boolean takesOver) {
        assertEquals(takesOver, new PglDetector(input(next), PglDetector.UNKNOWN).takesOver('~', quiet));
    }

    @Test
    void aJobCutInsideADefinitionSaysSo() {
        for (int end = JOB.indexOf(";7"); end < JOB.indexOf("END\n~EXECUTE") + 2; end++) {
            assertTrue(Printout.of(JOB.substring(0, end)).result.has(Severity.ERROR), JOB.substring(0, end));
        }
    }

    @Test
    void aJobCutInsideItsDataPrintsWhatItHas() {
        Printout printout = Printout.of(JOB.substring(0, JOB.indexOf("89*")));

        assertEquals(List.of("123|456"), printout.words());
        assertEquals(List.of("16 pgl.delimiter"), printout.problems());
    }

    private static JobInput input(String text) {
        return new JobInput(text.replace("|", "\n").replace("ESC ", "\u001b").getBytes(StandardCharsets.US_ASCII), 0);
    }
}

package dev.platen.pgl;

import static dev.platen.pgl.Printout.form;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.Paper;
import dev.platen.Settings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever does not reach the page is reported. */
class LostContentTest {
    private static final String TWO_INCHES_WIDE = "!PTX_SETUP\nENGINE-WIDTH;2000.\nPTX_END\n";
    private static final String TEN_LETTERS_FROM_COLUMN_15 =
            form("ALPHA", "2;15;0;0;*ABCDEFGHIJ*", "STOP") + "~EXECUTE;F;1\n";

    @Test
    void textPastAnEdgeThatTheJobHasSetIsAWarningWithTheCure() {
        Printout printout = Printout.of(TWO_INCHES_WIDE + TEN_LETTERS_FROM_COLUMN_15);

        assertEquals(List.of("6 pgl.clipped"), printout.problems());
        assertEquals(
                "the text \"ABCDEFGHIJ\" runs past the right edge of the page"
                        + " (move it, shorten it or make the form larger); it is cut off there",
                printout.message());
    }

    @Test
    void textPastPaperThatTheJobDidNotChooseIsAnError() {
        Printout printout =
                Printout.of(TEN_LETTERS_FROM_COLUMN_15, Settings.builder().paper(Paper.inches(2, 6)));

        assertEquals(List.of("3 pgl.page-too-small"), printout.problems());
    }

    @ParameterizedTest
    @CsvSource({"INV;5;3;0;0, left edge", "CCW;2;5;0;0, top", "CW;35;5;0;0, end", "1;5;4;4, top"})
    void everyEdgeIsWatched(String parameters, String edge) {
        String message =
                Printout.ofForm("ALPHA", parameters + ";*ABCDEF*", "STOP").message();

        assertEquals(
                "the text \"ABCDEF\" runs past the " + edge, message.substring(0, message.indexOf(" of the page")));
    }

    @Test
    void blanksAndDescendersPastAnEdgeAreNoLoss() {
        String job = form("ALPHA", "2;18;0;0;*ABC      *", "36.6;1;0;0;*gypsy*", "STOP") + "~EXECUTE;F;1\n";

        assertEquals(List.of(), Printout.of(TWO_INCHES_WIDE + job).problems());
    }

    @Test
    void theLastDuplicateIsWatchedToo() {
        String job = form("HDUP;3;8", "ALPHA", "2;1;0;0;*ABCDEF*", "STOP") + "~EXECUTE;F;1\n";

        assertEquals(
                List.of("7 pgl.clipped"), Printout.of(TWO_INCHES_WIDE + job).problems());
    }

    @Test
    void dynamicTextIsReportedAtItsData() {
        String job =
                form("ALPHA", "AF1;30;2;1;0;0", "STOP") + "~EXECUTE;F\n~AF1;*short*\f~AF1;*" + "W".repeat(21) + "*\n";

        assertEquals(
                List.of("10 pgl.clipped"), Printout.of(TWO_INCHES_WIDE + job).problems());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 90, 180, 270})
    void aTurnedFormThatGrowsWithItsDataIsCutOnlyAtItsWidth(int degrees) {
        String job = "!PTX_SETUP\nENGINE-WIDTH;2000:LENGTH;2000.\nPTX_END\n~PAPER;ROTATE " + degrees
                + "\n~CREATE;F;0\nALPHA\nAF1;30;1;1;0;0\nSTOP\nEND\n~EXECUTE;F\n~AF1;*";

        assertEquals(List.of(), Printout.of(job + "W".repeat(20) + "*\n").problems());
        assertEquals(
                List.of("11 pgl.clipped"),
                Printout.of(job + "W".repeat(21) + "*\n").problems());
    }

    @Test
    void aReadableLineBelowTheEndOfTheFormIsReported() {
        Printout printout = Printout.of("~CREATE;F;60\nBARCODE\nC3/9;H9;1;2\n*A*\nPDF\nSTOP\nEND\n~EXECUTE;F;1\n");

        assertEquals(List.of("3 pgl.clipped"), printout.problems());
    }

    @Test
    void overlayTextThatStartsPastTheEdgeIsReported() {
        String job = form() + "~EXECUTE;F\n" + " ".repeat(25) + "GONE\n";

        assertEquals(
                List.of("8 pgl.clipped"), Printout.of(TWO_INCHES_WIDE + job).problems());
    }

    @Test
    void expandedTextThatHasNoRoomLeftStartsTheNextPage() {
        Printout printout = Printout.of("~NORMAL\nFIRST" + "\n".repeat(65) + "~EXPAND;4;4\nTALL\n");

        assertEquals(List.of("FIRST", "TALL"), printout.words());
    }

    @Test
    void aRemarkAfterTheDataIsOnlyAWarning() {
        assertEquals(
                List.of("3 pgl.parameter-ignored"),
                Printout.ofForm("ALPHA", "2;2;0;0;*A* remark", "STOP").problems());
    }

    @Test
    void whatIgnoreModeSwallowsToTheEndOfTheJobIsReported() {
        assertEquals(
                List.of("3 pgl.data-skipped"),
                Printout.of("~NORMAL\nKEPT\n~IGON\nLOST\n").problems());
    }

    @Test
    void aValueThatALaterOneReplacesIsReported() {
        String definition = form("ALPHA", "AF1;9;2;1;0;0", "STOP") + "~EXECUTE;F\n~AF1;*FIRST*\n";

        assertEquals(
                List.of("8 pgl.data-skipped"),
                Printout.of(definition + "~AF1;*SECOND*\n").problems());
        assertEquals(
                List.of(),
                Printout.of(definition + "~AF1;*FIRST*\n\f~AF1;*SECOND*\n").problems());
    }

    @ParameterizedTest
    @CsvSource({"'', pgl.unterminated", "'!PTX_SETUP\nFILE_IO-CAPTURE;\"\"\nPTX_END\n', ''"})
    void formsThatAnUnendedCaptureSwallowsAreAnError(String end, String code) {
        Printout printout =
                Printout.of("!PTX_SETUP\nFILE_IO-CAPTURE;\"A\"\nPTX_END\n" + TEN_LETTERS_FROM_COLUMN_15 + end);

        assertEquals(code.isEmpty() ? List.of() : List.of("1 " + code), printout.problems());
    }

    @Test
    void whatAFormWithoutMotionDrawsIsReported() {
        Printout printout = Printout.of("~CREATE;F;NOMOTION\nALPHA\n2;2;0;0;*A*\nSTOP\nEND\n~EXECUTE;F;1\n");

        assertEquals(List.of("7 pgl.data-skipped"), printout.problems());
    }

    @Test
    void aFormThatIsLongerThanItsEvfuIsReported() {
        String threeLines = "\u001e\u0010\u0011\u0011\u001f";
        Printout printout =
                Printout.of(form("ALPHA", "1;2;0;0;*A*", "9;2;0;0;*B*", "STOP") + "~EXECUTE;F\n" + threeLines);

        assertEquals(List.of("8 pgl.clipped"), printout.problems());
    }

    @Test
    void runningTextInANegativeMarginIsReported() {
        Printout printout = Printout.of("~CONFIG\nLEFT MARGIN;-12\nEND\n  KEPT\nCUT\n");

        assertEquals(List.of("5 pgl.clipped"), printout.problems());
    }
}

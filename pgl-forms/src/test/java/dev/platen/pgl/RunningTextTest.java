package dev.platen.pgl;

import static dev.platen.pgl.Printout.DOT_ROW;
import static dev.platen.pgl.Printout.advanceInInches;
import static dev.platen.pgl.Printout.assertInches;
import static dev.platen.pgl.Printout.assertStartsAt;
import static dev.platen.pgl.Printout.capitalsInInches;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.LineEndings;
import dev.platen.Paper;
import dev.platen.Settings;
import dev.platen.font.SlashedZero;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Units;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunningTextTest {
    private static Printout type(String text) {
        return Printout.of("~NORMAL\r\n" + text);
    }

    @Test
    void aPageHas66Lines() {
        Printout printout = type("x\r\n".repeat(67));

        assertEquals(2, printout.pages.size());
        assertEquals("x", printout.words().get(1));
        assertInches(printout.pages.get(0).sheet().bounds(), 0, 0, 8.5, 11);
    }

    @Test
    void aWideReportGetsWidePaper() {
        assertInches(type("x".repeat(132)).page().sheet().bounds(), 0, 0, 13.6, 11);
    }

    @Test
    void aStrayLineSharesItsPageOnlyWithTheLabelsThatFitUnderIt() {
        String labels = "~CREATE;A;288\nALPHA\n2;2;0;0;*A*\nSTOP\nEND\n~EXECUTE;A;4\n~NORMAL\n";

        assertEquals(List.of(11.0, 4.0, 4.0), lengthsInInches(type("JOB 4711\r\n" + labels)));
        assertEquals(List.of(11.0, 11.0), lengthsInInches(type("Item\r\n".repeat(3) + labels)));
    }

    @Test
    void aFormThatOpensAReportGoesOnThePaperOfTheText() {
        String form = "~CREATE;A;72\nALPHA\n2;2;0;0;*A*\nSTOP\nEND\n";
        String label = "~EXECUTE;A;1\n~NORMAL\n";

        assertEquals(List.of(11.0), lengthsInInches(type(form + (label + "Item\r\n".repeat(3)).repeat(2))));
        assertEquals(List.of(1.0, 1.0), lengthsInInches(type(form + label + form + label)));
    }

    private static List<Double> lengthsInInches(Printout printout) {
        return printout.pages.stream()
                .map(page -> page.sheet().height() / Units.INCH)
                .toList();
    }

    @Test
    void aUpcWithAFontOfItsOwnSaysNothingOfOcrB() {
        Printout printout = Printout.of(
                "~CREATE;A;144\nBARCODE\nUPC-A;H9;2;5\n*01234567890*\nPDF;P\nSTOP\nEND\n~EXECUTE;A;1\n~NORMAL\n");

        assertEquals(List.of(), printout.result.diagnostics());
    }

    @Test
    void densityAndLpiHoldUntilNormal() {
        List<Mark.Text> texts =
                type("~DENSITY;20\n~LPI;8\nAB\r\n\tC\r\n~NORMAL\nD\r\nE").texts();

        assertEquals(0.1, advanceInInches(texts.get(0)), 1e-9);
        assertStartsAt(texts.get(1), 0.4, (9 + 8) * DOT_ROW);
        assertStartsAt(texts.get(3), 0, (9 + 9 + 12 + 8) * DOT_ROW);
    }

    @Test
    void aLineGrowsToItsTallestText() {
        List<Mark.Text> texts = type("a~EXPAND;3;2~B~EXPAND;0;0~\r\nc").texts();

        assertStartsAt(texts.get(0), 0, 24 * DOT_ROW);
        assertStartsAt(texts.get(1), 0.1, 24 * DOT_ROW);
        assertEquals(0.3, capitalsInInches(texts.get(1)), 1e-9);
        assertTrue(texts.get(2).bounds().top() > texts.get(1).bounds().bottom());
    }

    @Test
    void aSecondSfccClosesAnInlineCommand() {
        Printout printout = type("Total ~FONT;BOLD ON~42~FONT;BOLD OFF~ kg, ~5 days");

        assertEquals(List.of("Total|42| kg, ~5 days"), printout.words());
        assertEquals(
                "LiberationMono-Bold", printout.texts().get(1).font().face().name());
        assertStartsAt(printout.texts().get(1), 0.6, 8 * DOT_ROW);
    }

    @Test
    void aLineFeedAloneReturnsUnlessTheSettingAsksForAStaircase() {
        String job = "~NORMAL\nAB\nC";

        Printout printout = Printout.of(job);

        assertStartsAt(printout.texts().get(1), 0, 20 * DOT_ROW);
        assertEquals("job.line-endings", printout.result.diagnostics().get(0).code());
        assertStartsAt(
                Printout.of(job, Settings.builder().lineEndings(LineEndings.PRINTER))
                        .texts()
                        .get(1),
                0.2,
                20 * DOT_ROW);
    }

    @Test
    void aFormInTheMiddleOfTextStaysOnItsPage() {
        Printout printout =
                Printout.of("~CREATE;F;72\nALPHA\n2;1;0;0;*FORM*\nSTOP\nEND\nONE\n~EXECUTE;F\n\n~NORMAL\nTWO\n");

        assertEquals(List.of("ONE|FORM|TWO"), printout.words());
        assertStartsAt(printout.texts().get(1), 0, (12 + 12 + 8) * DOT_ROW);
        assertStartsAt(printout.texts().get(2), 0, (12 + 72 + 8) * DOT_ROW);
    }

    @Test
    void aFormThatDoesNotFitUnderTheTextHasItsOwnPage() {
        assertEquals(
                List.of("BANNER", ""),
                Printout.of("BANNER\n~CREATE;F\nEND\n~EXECUTE;F;1\n").words());
    }

    @Test
    void textPastTheMarginIsCutOffUnlessItWraps() {
        Settings.Builder narrow = Settings.builder().paper(Paper.inches(0.5, 2));

        assertEquals(
                List.of("2 pgl.page-too-small"),
                Printout.of("~NORMAL\nABCDEFG", narrow).problems());
        assertEquals(
                List.of("ABCDE|FG"),
                Printout.of("~CONFIG\nAUTO WRAP;1\nEND\nABCDEFG", narrow).words());
    }

    @Test
    void configChangesTheCharactersUntilItIsReset() {
        Printout printout = type("~CONFIG\nUPPERCASE;1\nSLASH ZERO;1\nEND\na0\r\n~CONFIG\nRESET\nEND\na0");

        assertEquals(List.of("A0|a0"), printout.words());
        assertInstanceOf(SlashedZero.class, printout.texts().get(0).font().face());
    }

    @Test
    void skipPrefixDiscardsWhatStandsBeforeACommand() {
        assertEquals(
                List.of("KEPT"),
                type("~CONFIG\nSKIP PREFIX;1\nEND\n0042 ~NORMAL\nKEPT").words());
    }

    @Test
    void withPionTheTopBitMovesThePaper() {
        assertStartsAt(type("~PION\n\u0092A").text(), 0, (36 + 8) * DOT_ROW);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 58, 63, 66})
    void formsInRunningTextKeepOnePaperSizeWhereverThePageEnds(int lines) {
        String slip = "~EXECUTE;F;2\n~NORMAL\n";
        Printout printout = Printout.of("~CREATE;F;72\nALPHA\n2;100;0;0;*SLIP*\nSTOP\nEND\nCOVER\fITEM\n" + slip + "\f"
                + "ITEM\n".repeat(lines) + slip + "\f" + slip + "\fFOOT\n");

        for (Page page : printout.pages) {
            assertInches(page.sheet().bounds(), 0, 0, 13.6, 11);
        }
        assertEquals(6, String.join("|", printout.words()).split("SLIP", -1).length - 1);
    }

    @Test
    void theFirstFormGoesOnTheNextPageOfTextIfThisOneIsFull() {
        Printout printout = Printout.of("~CREATE;F;72\nALPHA\n2;2;0;0;*SLIP*\nSTOP\nEND\n" + "ITEM\n".repeat(63)
                + "~EXECUTE;F;1\n~NORMAL\nFOOT\n");

        assertEquals("SLIP|FOOT", printout.words().get(1));
        assertInches(printout.pages.get(1).sheet().bounds(), 0, 0, 8.5, 11);
    }
}

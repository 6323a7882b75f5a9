package dev.platen.pgl;

import static dev.platen.pgl.Printout.DOT_ROW;
import static dev.platen.pgl.Printout.assertStartsAt;
import static dev.platen.pgl.Printout.form;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Units;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExecuteTest {
    /** A form of six lines with one field on its last. */
    private static final String FORM = "~CREATE;F;72\nALPHA\nAF1;9;6;1;0;0\nSTOP\nEND\n";

    private static Printout execute(String rest) {
        return Printout.of(FORM + "~EXECUTE;F" + rest);
    }

    @Test
    void aFormFeedPrintsTheFormAndEmptiesItsFields() {
        assertEquals(
                List.of("A", "", "C"),
                execute("\n~AF1;*A*\n\f\f~AF1;*B*\n~AF1;*C*\n~NORMAL\n").words());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\n~NORMAL\n",
                "\n\n~NORMAL",
                "",
                "\n\f\n~NORMAL\n\f",
                ";1\n\n\n~NORMAL\n",
                ";1\n\f",
                ";1\n~QUIET\n  \n"
            })
    void theseAllPrintOneForm(String ending) {
        Printout printout = execute(ending);

        assertEquals(1, printout.pages.size());
        assertEquals(List.of(), printout.problems());
    }

    @Test
    void textAfterAFormCountIsNoOverlay() {
        assertEquals(List.of("", "", "AFTER"), execute(";2\nAFTER\n").words());
    }

    @Test
    void withDataAFormCountMakesCopiesWithTheOverlayOnTheFirst() {
        assertEquals(
                List.of("A|TYPED", "A"),
                execute(";2\n~AF1;*A*\nTYPED\n~NORMAL\n").words());
    }

    @Test
    void repeatIsTheNumberOfCopiesOfOneForm() {
        assertEquals(
                List.of("A", "A", "A", "B"),
                execute("\n~REPEAT;3\n~AF1;*A*\n\f~AF1;*B*\n").words());
    }

    @Test
    void pagesAreNumberedOnlyIfExecuteAsks() {
        String form = form("PAGE;7;11");

        Printout numbered = Printout.of(form + "~EXECUTE;F;PAGE 99999999;2\n");

        assertEquals(List.of("99999999", "0"), numbered.words());
        assertStartsAt(numbered.pages.get(0).find(Mark.Text.class).get(0), 1, 1 + 8 * DOT_ROW);
        assertEquals(List.of(""), Printout.of(form + "~EXECUTE;F;1\n").words());
    }

    @Test
    void aPageNumberOffTheFormGoesToItsCorner() {
        Printout printout = Printout.of(form("PAGE;70;11") + "~EXECUTE;F;PAGE1;1\n");

        assertStartsAt(printout.text(), 0, 8 * DOT_ROW);
        assertTrue(printout.message().startsWith("PGL error 76: "));
    }

    @Test
    void overlayTextStartsAtTheTopAndCommandLinesMoveNothing() {
        Printout printout = execute("\n    ~AF1;*A*\n\n\tTYPED\n");

        assertStartsAt(printout.texts().get(1), 0.8, 20 * DOT_ROW);
    }

    @Test
    void overlayTextPastTheFormLengthStartsTheNextForm() {
        Printout printout = execute("\n~AF1;*A*\nONE\n\n\n\n\n\n~AF1;*B*\n\nTWO\n\n\n\n\n\n\n\n");

        assertEquals(List.of("A|ONE", "B|TWO"), printout.words());
        assertStartsAt(printout.pages.get(1).find(Mark.Text.class).get(1), 0, 20 * DOT_ROW);
    }

    @Test
    void theEvfuSetsTheLengthAndItsChannelsFindTheirLines() {
        String load = "\u001e\u0010\u001d\u0011\u001d\u001b\u001d\u001d\u001d\u001d\u001f";

        Printout printout = execute("\n" + load + "\u0011A\u000bB\u0011C");

        assertEquals(List.of("A|B", "C"), printout.words());
        Page first = printout.pages.get(0);
        assertEquals(1.5 * Units.INCH, first.sheet().height());
        assertStartsAt(first.find(Mark.Text.class).get(0), 0, (24 + 8) * DOT_ROW);
        assertStartsAt(first.find(Mark.Text.class).get(1), 0, (48 + 8) * DOT_ROW);
    }

    @Test
    void aFaultInExecuteModeDoesNotEndIt() {
        Printout printout = execute("\n~AF7;*A*\n~BOGUS;1\n~AF1;*OPEN\n~AF1;*B*\n");

        assertEquals(List.of("B"), printout.words());
        assertEquals(List.of("7 pgl.unknown-field", "8 pgl.unknown-command", "9 pgl.delimiter"), printout.problems());
    }

    @Test
    void dataThatHoldsItsDelimiterIsReportedAndNotTyped() {
        Printout printout = execute("\n~AF1;*2*3*\n");

        assertEquals(List.of("2"), printout.words());
        assertEquals(List.of("7 pgl.delimiter"), printout.problems());
    }

    @Test
    void aMissingFormIsOneErrorThatPointsToPreload() {
        assertEquals(
                "~EXECUTE;GONE (Execute Form): PGL error 71: form \"GONE\" is not in memory (give the job that creates it with --preload);"
                        + " the command is skipped",
                Printout.of("~EXECUTE;GONE\n~AF1;*A*\n\f~AF1;*B*\n~NORMAL\n").message());
    }

    @Test
    void dataWithoutExecuteIsAnError() {
        assertEquals(
                List.of("6 pgl.wrong-mode"), Printout.of(FORM + "~AF1;*A*\n").problems());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "~PAPER;ROTATE 180\n"})
    void everyCopySharesTheGroupOfTheFixedPart(String paper) {
        String form = form("ALPHA", "2;2;0;0;*FIXED*", "AF1;1;3;2;0;0", "STOP");

        List<Page> pages = Printout.of(paper + form + "~EXECUTE;F\n~AF1;*A*\n~EXECUTE;F\n~AF1;*B*\n").pages;

        assertInstanceOf(Mark.Group.class, pages.get(0).marks().get(0));
        assertSame(pages.get(0).marks().get(0), pages.get(1).marks().get(0));
    }

    @Test
    void aMissingStopOrEndLosesNothing() {
        Printout printout =
                Printout.of("~CREATE;F\nALPHA\n2;2;0;0;*A*\nALPHA\n3;2;0;0;*B*\nSTOP\nJUNK\n~EXECUTE;F;1\n");

        assertEquals(List.of("A|B"), printout.words());
        assertEquals(List.of("2 pgl.unterminated", "7 pgl.unknown-command", "1 pgl.unterminated"), printout.problems());
    }

    @Test
    void commandsAreTracedWithTheirOffsetsAndNames() {
        assertEquals(
                List.of(
                        "0 ~CREATE;F;72 = Create Form",
                        "13 ALPHA = Alphanumerics",
                        "38 END = End",
                        "42 ~EXECUTE;F = Execute Form"),
                execute("").trace);
    }

    /** The form has three lines, and four line feeds follow each field. */
    @Test
    void lineFeedsPastTheEndStartANewCopyOnlyWhenAFieldComesAgain() {
        String form = "~CREATE;F;36\nALPHA\nAF1;1;1;1;0;0\nAF2;1;2;1;0;0\nSTOP\nEND\n";
        String job = form + "~EXECUTE;F\n~AF1;*a*\n\n\n\n\n~AF2;*b*\n\n\n\n\n~AF1;*c*\n~NORMAL\n";

        assertEquals(List.of("a|b", "c"), Printout.of(job).words());
    }
}

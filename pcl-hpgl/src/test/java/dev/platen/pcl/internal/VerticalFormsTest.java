package dev.platen.pcl.internal;

import static dev.platen.pcl.internal.PclJob.cursorAfter;
import static dev.platen.pcl.internal.PclJob.data;
import static dev.platen.pcl.internal.PclJob.dots;
import static dev.platen.pcl.internal.PclJob.print;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.page.Box;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On Letter the text area has 60 lines, and the baseline of line n lies at 137.5 + 50 n dots. */
class VerticalFormsTest {
    /** Twelve lines: the top of the form at 1, channel 4 at 3 and 7, channel 16 at 9, the bottom at 10. */
    private static final String FORM =
            "<ESC>E<ESC>&l24W" + data(0, 1, 0, 0, 0, 8, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 128, 0, 0, 2, 0, 0, 0, 0);

    @ParameterizedTest
    @CsvSource({
        "2, 60", "3, 3", "4, 3", "5, 4", "6, 31", "7, 16", "8, 11", "9, 60", "10, 59", "11, 63", "13, 8", "14, 7",
        "15, 6", "16, 5"
    })
    void aStandardChannelSkipsFromTheSecondLineToItsNextStop(int channel, int line) {
        assertEquals(
                137.5 + 50 * line,
                cursorAfter("<ESC>E\n<ESC>&l" + channel + "V").y());
    }

    @Test
    void theStandardTableFollowsTheTextLengthAndTheLineSpacing() {
        // Half of 15 lines ends in line 8. At 8 to the inch a line is 37.5 dots, and line 9 is 8.75 lines down.
        assertEquals(150 + 8.75 * 37.5, cursorAfter("<ESC>&l8d15f6V").y());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "1", "12", "6v6"})
    void aChannelWithNoStopLeftGoesOnToTheNextPage(String channel) {
        PclJob job = print("<ESC>EA\r<ESC>&l" + channel + "VB");

        assertEquals(2, job.pages().size());
        assertEquals(List.of("75,187.5 B"), PclJob.lines(job.pages().get(1)));
        assertEquals(List.of(), job.codes());
    }

    @Test
    void channelZeroDoesNothingAtTheTopOfAPage() {
        assertEquals(List.of("75,187.5 A"), print("<ESC>E<ESC>&l0v0VA").lines());
    }

    @Test
    void aLoadedTableMakesThePageAsLongAsTheForm() {
        PclJob job = print(FORM + "A\r<ESC>&l4VB\r<ESC>&l4VC\r<ESC>&l16VD\r<ESC>&l1V");

        assertEquals(List.of("75,37.5 A", "75,137.5 B", "75,337.5 C", "75,437.5 D"), job.lines());
        assertEquals(new Box(0, 0, 2550, 600), dots(job.page().sheet().bounds()));
        assertEquals(List.of(), job.codes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"<ESC>&l0V%120sTotal", "%120sTotal\r\n<ESC>&l3V", "<ESC>&l0V<ESC>&a120CTotal"})
    void aLineThatIsTooLongForLetterGetsTheWidePaperOfALinePrinter(String report) {
        PclJob job = print("<ESC>E" + report.formatted(""));

        assertEquals(List.of("3675,187.5 Total"), job.lines());
        assertEquals(14.875 * 300, dots(job.page().sheet().width()));
        assertEquals(List.of("pcl.wide-paper"), job.codes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"<ESC>&l2A", "<ESC>&a59M"})
    void aJobThatChoosesItsPaperOrMarginKeepsIt(String choice) {
        PclJob job = print(choice + "<ESC>&l0V" + "x".repeat(132));

        assertEquals(2550, dots(job.page().sheet().width()));
        assertEquals(List.of("pcl.text-clipped"), job.codes());
    }

    @Test
    void aLineFeedAtTheBottomOfALoadedFormStartsTheNext() {
        PclJob job = print(FORM + "<ESC>&l2VA\r\nB");

        assertEquals(
                List.of(List.of("75,487.5 A"), List.of("75,37.5 B")),
                job.pages().stream().map(PclJob::lines).toList());
    }

    @Test
    void aNewTextLengthBringsBackTheStandardTable() {
        assertEquals(37.5 + 3 * 50, cursorAfter(FORM + "<ESC>&l8f5V").y());
    }

    @Test
    void aChannelThatTheTableLacksFeedsOneLine() {
        PclJob job = print(FORM + "A\r<ESC>&l5VB");

        assertEquals(List.of("75,37.5 A", "75,87.5 B"), job.lines());
        assertEquals(List.of("pcl.invalid-parameter"), job.codes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"3W\0\1\0", "2W\0\4", "0W"})
    void aTableOfOddLengthOrWithNoTopOfFormIsIgnored(String load) {
        PclJob job = print("<ESC>&l" + load + "<ESC>&l4VA");

        assertEquals(List.of("75,287.5 A"), job.lines());
        assertEquals(List.of("pcl.invalid-parameter"), job.codes());
    }
}

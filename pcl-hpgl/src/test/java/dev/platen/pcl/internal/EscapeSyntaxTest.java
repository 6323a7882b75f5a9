package dev.platen.pcl.internal;

import static dev.platen.pcl.internal.PclJob.cursorAfter;
import static dev.platen.pcl.internal.PclJob.print;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Diagnostic;
import dev.platen.Platen;
import dev.platen.inspect.Inspector;
import dev.platen.pcl.internal.PclJob.Point;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class EscapeSyntaxTest {
    @Test
    void aCombinedSequenceRunsItsCommandsInOrder() {
        assertEquals(new Point(75 + 110, 150 + 200), cursorAfter("<ESC>*p100x200y+10X"));
    }

    @Test
    void anEmptyValueIsZero() {
        assertEquals(new Point(75, 150), cursorAfter("<ESC>*p100x200Y<ESC>*pxY"));
    }

    @Test
    void aSequenceMayEndInLowerCaseBeforeTheNextEscape() {
        PclJob job = print("<ESC>*p100x<ESC>*p200YA");

        assertEquals(List.of("175,350 A"), job.lines());
        assertEquals(List.of(), job.codes());
    }

    @Test
    void anUnknownCommandIsSkippedWithItsData() {
        PclJob job = print("<ESC>EA<ESC>*q3W\f\f\fB");

        assertEquals(List.of("75,187.5 AB"), job.lines());
        Diagnostic diagnostic = job.result().diagnostics().get(0);
        assertEquals("pcl.unknown-command", diagnostic.code());
        assertEquals(3, diagnostic.offset());
        assertEquals("ESC*q3W is not a known command; the command is skipped", diagnostic.message());
    }

    @Test
    void aTextValueDoesNotPrint() {
        assertEquals(List.of("75,187.5 B"), print("<ESC>E<ESC>&p<Key=Value>AB").lines());
    }

    @Test
    void aCommandWithNoEffectOnThePageIsAcceptedQuietly() {
        assertEquals(
                List.of(), print("<ESC>&l1t2G<ESC>(s2Q<ESC>*o2Wxy<ESC>&k5WA").codes());
    }

    @Test
    void theByteThatBreaksASequenceIsReadAsUsual() {
        PclJob job = print("<ESC>E<ESC>*p100\nA");

        assertEquals(List.of("75,237.5 A"), job.lines());
        assertEquals(List.of("pcl.malformed-command"), job.codes());
    }

    @Test
    void aValueOutOfRangeIsReportedAndIgnored() {
        PclJob job = print("<ESC>&l7OA");

        assertEquals(List.of("75,187.5 A"), job.lines());
        assertEquals(List.of("pcl.invalid-parameter"), job.codes());
    }

    @Test
    void aJobCutInsideACommandOrItsDataKeepsItsPage() {
        for (String cut : List.of("<ESC>", "<ESC>*p10", "<ESC>*p10x", "<ESC>*b2000000000Wab", "<ESC>&f0XB")) {
            PclJob job = print("<ESC>EA" + cut);

            assertEquals(List.of("75,187.5 A"), job.lines(), cut);
            assertEquals(List.of("pcl.cut-short"), job.codes(), cut);
        }
    }

    @Test
    void aUniversalExitInsideBinaryDataIsData() {
        PclJob job = print("<ESC>E<ESC>*b9W<ESC>%-12345X<ESC>*rBA");

        assertTrue(job.lines().get(0).endsWith(" A"));
    }

    @Test
    void theTraceNamesEachCommandOfASequence() throws IOException {
        List<String> trace = Inspector.of(Platen.create())
                .withTrace(true)
                .inspect(PclJob.bytes("<ESC>E<ESC>*p+3x4Y<ESC>(10U"))
                .commands()
                .stream()
                .map(command -> command.offset() + " " + command.text() + " " + command.name())
                .toList();

        assertEquals(
                List.of(
                        "0 ESC E Printer Reset",
                        "2 ESC*p+3X Horizontal Cursor Position (PCL Units)",
                        "2 ESC*p4Y Vertical Cursor Position (PCL Units)",
                        "10 ESC(10U Primary Symbol Set"),
                trace);
    }
}

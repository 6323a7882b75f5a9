package dev.platen.server;

import static dev.platen.server.Streams.UEL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Diagnostic;
import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.Platen;
import dev.platen.Severity;
import dev.platen.stream.Arrived.Sequel;
import dev.platen.stream.Cuts.Boundary;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the real dialects let a stream be cut, and what they carry across the cut. */
class StreamCutTest {
    private static final Platen PLATEN = Platen.create();

    private final StreamPrinter printer = new StreamPrinter(PLATEN);

    @ParameterizedTest
    @FieldSource("dev.platen.server.Streams#DOCUMENTS")
    void aSilenceAfterEveryByteChangesNoPageAndDelaysNone(String template) throws IOException {
        String stream = Streams.numbered(template, 1) + Streams.numbered(template, 2);
        for (int i = 0; i < stream.length(); i++) {
            printer.pauseAfter(stream.substring(i, i + 1));
        }

        assertEquals(StreamPrinter.whole(PLATEN, stream), printer.pages);
        assertEquals(List.of(), codes(Severity.ERROR));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void mixedDocumentsPrintAsOneFileWouldWhereverTheHostPauses(long seed) throws IOException {
        Random random = new Random(seed);
        String stream = String.join("", Streams.random(random, 12));
        for (int at = 0, next; at < stream.length(); at = next) {
            next = Math.min(stream.length(), at + 1 + random.nextInt(120));
            printer.take(stream.substring(at, next), random.nextBoolean() ? Sequel.SILENCE : Sequel.MORE);
        }
        printer.take("", Sequel.END);

        assertEquals(StreamPrinter.whole(PLATEN, stream), printer.pages);
    }

    @ParameterizedTest
    @ValueSource(chars = {'^', '@'})
    void anSfccThatWasGuessedIsStillKnownInTheNextJob(char sfcc) throws IOException {
        List<String> parts = List.of(Jobs.FORM + "~EXECUTE;BIN\n~AF1;*A*\n\f", "~AF1;*B*\n\f", "~NORMAL\n");
        for (String part : parts) {
            printer.pauseAfter(part.replace('~', sfcc));
        }

        assertEquals(parts.size(), printer.jobs.size());
        assertEquals(StreamPrinter.whole(PLATEN, String.join("", parts)), printer.pages);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "IBM037"})
    void aStreamInAnotherEncodingIsCutAtItsSilences(String encoding) throws IOException {
        List<String> parts = List.of(Jobs.FORM + "~EXECUTE;BIN\n~AF1;*ONE*\n\f", "~AF1;*TWO 2222*\n\f");
        for (String part : parts) {
            printer.pauseAfter(new String(part.getBytes(Charset.forName(encoding)), StandardCharsets.ISO_8859_1));
        }

        assertEquals(StreamPrinter.whole(PLATEN, String.join("", parts)), printer.pages);
    }

    @Test
    void linesMayEndInAReturnAlone() throws IOException {
        printer.pauseAfter((Jobs.FORM + "~EXECUTE;BIN\n~AF1;*A*\n\f").replace('\n', '\r'));
        printer.pauseAfter("~AF1;*B*\r\f");

        assertEquals(StreamPrinter.whole(PLATEN, Jobs.label("A") + Jobs.data("B")), printer.pages);
    }

    @Test
    void formsAreCountedPastWhatOneCommandMayAskFor() throws IOException {
        printer.pauseAfter(Jobs.FORM + "~EXECUTE;BIN;RESUME 5000000\n~AF1;*A*\n\f");

        String state = new String(printer.state.commands(), StandardCharsets.ISO_8859_1);
        assertTrue(state.endsWith("~EXECUTE;BIN;RESUME 5000001\n"), state);
    }

    @Test
    void aZplJobStartsOnALineOfItsOwnBehindItsState() throws IOException {
        printer.pauseAfter("^XA^PW400^FO9,9^FDone^FS^XZ");

        String state = new String(printer.state.commands(), StandardCharsets.ISO_8859_1);
        assertTrue(state.contains("^PW400") && state.endsWith("^XZ\n"), state);
    }

    @Test
    void aFinishedLabelDoesNotWaitForTheHalfBehindIt() throws IOException {
        printer.pauseAfter(Jobs.label("A") + "~EXECUTE;BIN\n~AF1;*B");

        assertEquals(List.of(Jobs.label("A")), printer.jobs);
        assertEquals("~EXECUTE;BIN\n~AF1;*B", printer.uncut);
    }

    @Test
    void aCountedFormWaitsOnlyIfItCanTakeData() throws IOException {
        assertEquals(
                3,
                printer.pauseAfter("~CREATE;L;72\nALPHA\n2;2;0;0;*X*\nSTOP\nEND\n~EXECUTE;L;3\n")
                        .pages
                        .size());
        assertEquals(3, printer.pauseAfter(Jobs.FORM + "~EXECUTE;BIN;2\n").pages.size());
    }

    @Test
    void withoutASilenceOnlyAUniversalExitOrEojEndsAJob() throws IOException {
        String first = UEL + "@PJL JOB\n@PJL ENTER LANGUAGE=PCL\none\f" + UEL + "@PJL EOJ\n" + UEL;
        printer.take(first + "two\f" + UEL + "three\f", Sequel.MORE);

        assertEquals(List.of(first, "two\f" + UEL), printer.jobs);
        assertEquals(List.of(Boundary.END_OF_JOB, Boundary.END_OF_JOB), printer.boundaries);
    }

    @Test
    void aBreakCutsOffOnlyWhatIsHalfDone() throws IOException {
        printer.take("whole\r\fhal", Sequel.BREAK);

        assertEquals(List.of("whole\r\f", "hal"), printer.jobs);
        assertEquals(List.of(Boundary.REST, Boundary.CUT_OFF), printer.boundaries);
    }

    @Test
    void aFaultIsPlacedInItsOwnJob() throws IOException {
        printer.pauseAfter(Jobs.FORM + "~EXECUTE;BIN\n~AF1;*A*\n\f").pauseAfter("~AF1;*B*\n~AF9;*C*\n\f");

        Diagnostic fault = printer.diagnostics.get(printer.diagnostics.size() - 1);
        assertEquals(List.of("pgl.unknown-field", 9L, 2L), List.of(fault.code(), fault.offset(), fault.line()));
    }

    @Test
    void everyJobForAMissingFormSaysSo() throws IOException {
        printer.pauseAfter("~EXECUTE;GONE\n~AF1;*A*\n\f").pauseAfter("~AF1;*B*\n\f");

        assertEquals(
                2,
                codes(Severity.ERROR).stream()
                        .filter("pgl.missing-form"::equals)
                        .count());
    }

    @Test
    void aJobPastALimitFailsAloneAndTheStreamGoesOn() throws IOException {
        Limits few = Limits.DEFAULT.with(Limit.REPEATED_PAGES, 5);
        StreamPrinter limited = new StreamPrinter(
                PLATEN.with(PLATEN.settings().toBuilder().limits(few).build()));
        String greedy = "~EXECUTE;BIN;6\n~NORMAL\n" + UEL;
        limited.pauseAfter(Jobs.label("A") + greedy + Jobs.data("B"));

        assertEquals(List.of(Jobs.label("A"), greedy, Jobs.data("B")), limited.jobs);
        assertEquals(2, limited.pages.size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "^XA^FO9,9^FDgood^FS^XZ|^XA^FO9,9^GB9,9^FS^FO9,29^GB9,9^FS^FO9,49^GB9,9^FS^FO9,69^GB9,9^FS^XZ",
                "\033E\033&l0Ogood\033E|\033E\033&l0O\033*c9a9b0P\033*c0P\033*c0P\033*c0P\033E",
                "~CREATE;G;72\nALPHA\n2;2;0;0;*G*\nSTOP\nEND\n~EXECUTE;G;1\n~NORMAL\n|~EXECUTE;G;6\n~NORMAL\n"
            })
    void theDocumentsBehindOneThatPassesALimitArePrinted(String goodAndGreedy) throws IOException {
        Limits few = Limits.DEFAULT.with(Limit.REPEATED_PAGES, 5).with(Limit.MARKS_PER_PAGE, 3);
        StreamPrinter limited = new StreamPrinter(
                PLATEN.with(PLATEN.settings().toBuilder().limits(few).build()));
        String[] documents = goodAndGreedy.split("\\|", -1);
        limited.pauseAfter(documents[0] + documents[1] + documents[0] + documents[0]);

        assertEquals(StreamPrinter.whole(PLATEN, documents[0].repeat(3)), limited.pages);
        assertEquals(
                1,
                limited.diagnostics.stream()
                        .filter(diagnostic -> diagnostic.code().equals("job.limit-exceeded"))
                        .count());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "~CREATE;L;9\nALPHA\n1;1;0;0;*#*\nSTOP\nEND\n~DENSITY;12\n~EXECUTE;L;1\n~NORMAL\n",
                "\033&l80A\033(s3B\033*p#X#\033(s0B\033*b0M\r\f",
                UEL + "@PJL DEFAULT COPIES=#\n@PJL JOB NAME=\"#\"\n@PJL SET USERNAME=\"#\"\n@PJL EOJ\n"
            })
    void theStateDoesNotGrowWithTheStream(String template) throws IOException {
        for (int i = 0; i < 300; i++) {
            printer.pauseAfter(Streams.numbered(template, i));
        }

        assertTrue(
                printer.state.entries().size() <= 260,
                "entries: " + printer.state.entries().size());
        assertFalse(printer.lostState);
    }

    @Test
    void settingsPastTheBoundAreDroppedWithNotice() throws IOException {
        printer.pauseAfter("\033E\033&l80A\033&f1y0X" + "x".repeat(5 << 20) + "\033&f1Xpage\r\f");

        assertTrue(printer.lostState);
        assertTrue(printer.state.commands().length < 100);
    }

    @Test
    void pjlQueriesAreAnsweredAsTheManualShows() throws IOException {
        printer.pauseAfter(UEL + "@PJL ECHO 17:45 a b\r\n@PJL INFO STATUS\r\n@PJL SET COPIES=2\r\n")
                .pauseAfter("@PJL INQUIRE COPIES\r\n@PJL INFO NOTHING\r\n" + UEL);

        assertEquals(
                "@PJL ECHO 17:45 a b\r\n\f"
                        + "@PJL INFO STATUS\r\nCODE=10001\r\nDISPLAY=\"READY\"\r\nONLINE=TRUE\r\n\f"
                        + "@PJL INQUIRE COPIES\r\n2\r\n\f"
                        + "@PJL INFO NOTHING\r\n\"?\"\r\n\f",
                printer.replies.toString());
        assertEquals(List.of(), printer.jobs);
        assertEquals("", printer.uncut);
    }

    @Test
    void unsolicitedStatusCountsPagesAcrossCuts() throws IOException {
        printer.pauseAfter(UEL + "@PJL USTATUS JOB=ON\n@PJL USTATUS PAGE=ON\n@PJL JOB NAME=\"J\"\none\r\ftw")
                .pauseAfter("o\r\f")
                .pauseAfter(UEL + "@PJL EOJ NAME=\"J\"\n@PJL USTATUSOFF\n" + UEL + "three\r\f");

        assertEquals(
                "@PJL USTATUS JOB\r\nSTART\r\nNAME=\"J\"\r\n\f@PJL USTATUS PAGE\r\n1\r\n\f@PJL USTATUS PAGE\r\n2\r\n\f"
                        + "@PJL USTATUS JOB\r\nEND\r\nNAME=\"J\"\r\nPAGES=2\r\n\f",
                printer.replies.toString());
    }

    @Test
    void zebraQueriesAreAnsweredBetweenJobs() throws IOException {
        printer.pauseAfter("~HS").pauseAfter(Jobs.label("A") + Jobs.data("B")).pauseAfter("~HI\r\n");

        String[] lines = printer.replies.toString().split("\3\r\n", -1);
        assertEquals(
                List.of(12, 11, 2, 5, 1),
                List.of(lines).stream().map(line -> line.split(",", -1).length).toList());
        assertEquals(1, printer.jobs.size());
        assertEquals(2, printer.pages.size());
    }

    @Test
    void pglQueriesMakeNoJob() throws IOException {
        printer.pauseAfter("~STATUS\r\n").take("~IDENTITY\n", Sequel.END);

        assertEquals(List.of(), printer.jobs);
    }

    private List<String> codes(Severity severity) {
        return printer.diagnostics.stream()
                .filter(diagnostic -> diagnostic.severity() == severity)
                .map(Diagnostic::code)
                .toList();
    }
}

package dev.platen.pgl;

import static dev.platen.pgl.Printout.form;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.JobRefusedException;
import dev.platen.Limit;
import dev.platen.PrinterMemory;
import dev.platen.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryTest {
    private static final String FORM = form("ALPHA", "2;2;0;0;*A*", "STOP");

    private static String setup(String item) {
        return "!PTX_SETUP\n" + item + "\nPTX_END\n";
    }

    private static List<String> names(String job) {
        return Printout.of(job).result.memory().items().stream()
                .map(item -> item.kind() + " " + item.name())
                .toList();
    }

    @Test
    void deleteAndResetEmptyTheMemory() {
        String stored = "~USET1\nEND\n~LOGO;L;1;1\nEND\n~CREATE;A~B\nEND\n" + FORM;

        assertEquals(List.of("user set 1", "logo L", "form A~B", "form F"), names(stored));
        assertEquals(List.of("user set 1", "form F"), names(stored + "~DELETE FORM;A~B\n~DELETE LOGO;*ALL\n"));
        assertEquals(List.of(), names(stored + "~RESET\n"));
    }

    @Test
    void memoryIsRestoredExactlyOnAPrinterWithOtherSettings() {
        String download = "^USET1\n24;A3\nEND\n^LOGO;L;PCX\n" + LogoTest.pcx() + "^RASTEREND\nEND\n"
                + form("ISET;24", "ALPHA", "2;2;0;0;*$ \u0082 ~IGON*", "STOP", "LOGO", "5;5;L", "STOP")
                        .replace("~CREATE", "^CREATE");
        Printout first = Printout.of(
                download + "^EXECUTE;F;1\n",
                Settings.builder().sfcc('^').characterSet("PC-8").resolution(203));

        Printout later = Printout.of(
                "@EXECUTE;F;1\n",
                Settings.builder().sfcc('@').characterSet("Roman-8").memory(first.result.memory()));

        assertEquals("£ é ~IGON", later.text().text());
        assertArrayEquals(Printout.pixels(first.page()), Printout.pixels(later.page()));
        assertEquals(first.result.memory(), later.result.memory());
    }

    @Test
    void aFaultOfAStoredFormIsReportedWhereItIsExecuted() {
        PrinterMemory memory = Printout.of(form("LOGO", "1;1;L", "STOP")).result.memory();

        Printout later = Printout.of("\n~EXECUTE;F;1\n", Settings.builder().memory(memory));

        assertEquals(List.of("2 pgl.missing-logo"), later.problems());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "!PTX_SETUP\nENGINE-WIDTH;2250:LENGTH;3000\nPTX_END\n",
                "~PAPER;WIDTH 30;LENGTH 20\n",
                "~PAPER;LANDSCAPE\n"
            })
    void aStoredFormKeepsThePaperOfItsJobUnlessALaterJobSetsItsOwn(String paper) {
        String execute = "~EXECUTE;F;1\n";
        Printout first = Printout.of(paper + FORM + execute);
        Settings.Builder later = Settings.builder().memory(first.result.memory());
        String otherPaper = "~PAPER;WIDTH 50\n";

        Printout dataOnly = Printout.of(execute, later);
        assertEquals(first.page().sheet(), dataOnly.page().sheet());
        assertEquals(first.result.memory(), dataOnly.result.memory());
        assertEquals(
                Printout.of(otherPaper + FORM + execute).page().sheet(),
                Printout.of(otherPaper + execute, later).page().sheet());
    }

    @Test
    void aCapturedFileRunsFromMemoryInALaterJob() {
        Printout first =
                Printout.of(setup("DISK_IO-CAPTURE;\"a:b.pgl\"") + FORM + "~EXECUTE;F;1\n" + setup("DISK_IO-CAPTURE"));

        Printout later = Printout.of(
                setup("FILE_IO-RUNFILE;\"a:b.pgl\".") + "~NORMAL\nAFTER",
                Settings.builder().memory(first.result.memory()));

        assertEquals(List.of(), first.pages);
        assertEquals(List.of("A", "AFTER"), later.words());
    }

    @Test
    void aFileNameNeverLeadsToARealFile(@TempDir Path folder) throws IOException {
        Path real = Files.writeString(folder.resolve("real.pgl"), "TEXT");
        Path other = folder.resolve("other.pgl");

        Printout printout = Printout.of(
                setup("FILE_IO-RUNFILE;\"" + real + "\"") + setup("FILE_IO-CAPTURE;\"" + other + "\"") + "X");

        assertEquals(List.of("2 pgl.missing-file"), printout.problems());
        assertFalse(Files.exists(other));
    }

    @Test
    void setupRunsAfterReset() {
        assertEquals(
                List.of("A"),
                Printout.of("~SETUP\n" + FORM + "~SETUPEND\n~RESET\n~EXECUTE;F;1\n")
                        .words());
    }

    static Stream<Arguments> greedyJobs() {
        String rule = "HORZ\n1;1;1;2\nSTOP\n";
        return Stream.of(
                Arguments.of(Limit.REPEATED_PAGES, FORM + "~EXECUTE;F;65536\n"),
                Arguments.of(Limit.REPEATED_PAGES, FORM + "~EXECUTE;F;300\n~REPEAT;300\n"),
                Arguments.of(Limit.REPEATED_PAGES, "~CREATE;F;NOMOTION\nEND\n" + "~EXECUTE;F;40000\n".repeat(2)),
                Arguments.of(Limit.DUPLICATES, form("HDUP;512;0", "VDUP;512;0")),
                Arguments.of(Limit.MARKS_PER_PAGE, form("HDUP;256;0", "VDUP;256;0", rule.repeat(8))),
                Arguments.of(
                        Limit.PAGE_MEMORY,
                        form("HDUP;256;0", "VDUP;256;0", "ALPHA", "1;1;0;0;*" + "x".repeat(99) + "*")),
                Arguments.of(Limit.PAGE_PIXELS, setup("ENGINE-WIDTH;999999.") + "~CREATE;F;65535\nEND\n~EXECUTE;F;1\n"),
                Arguments.of(Limit.IMAGE_MEMORY, "~LOGO;L;65535;65535\n"),
                Arguments.of(
                        Limit.LOGO_MEMORY, "~LOGO;A;12000;12000\n12000;1\nEND\n~LOGO;B;12000;12000\n12000;1\nEND\n"),
                Arguments.of(Limit.FORM_MEMORY, form("HORZ", "1;1;1;2\n".repeat(100_000))),
                Arguments.of(Limit.MACRO_DEPTH, "~SETUP\n~RESET\n\n~SETUPEND\n~RESET\n"),
                Arguments.of(Limit.MACRO_DEPTH, "~SETUP\nPAGE\f~RESET~SETUPEND\n~RESET\n"),
                Arguments.of(Limit.MACRO_EXPANSION, "~SETUP\n~SETUPEND\n" + "~RESET\n".repeat(70_000)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("greedyJobs")
    void aJobThatPassesALimitIsRefusedByItsName(Limit limit, String job) {
        JobRefusedException refusal = assertThrows(JobRefusedException.class, () -> Printout.of(job));

        assertTrue(refusal.getMessage().contains(limit.id()), refusal.getMessage());
    }
}

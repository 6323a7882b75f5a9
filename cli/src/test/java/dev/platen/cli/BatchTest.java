package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest extends CommandFixture {
    @Test
    void foldersKeepTheirStructureAndHiddenFilesAreNotJobs() throws IOException {
        write("in/a.pcl", "a");
        write("in/2024/b.v2.prn", "b");
        write("in/.DS_Store", "x");
        write("loose", "c");

        Run run =
                run("batch @in @loose @in/a.pcl -d @out --format tiff --dpi 20").expect(0);

        assertEquals(List.of("2024/b.v2.tif", "a.tif", "loose.tif"), files("out"));
        assertTrue(run.err().matches("3 jobs, 3 pages in \\d+\\.\\d s: 3 ok\n"), run.err());
    }

    @Test
    void everyPngIsNumberedAndAPercentSignInANameIsOnlyText() throws IOException {
        write("in/50%d.pcl", "a");
        write("in/three.pcl", THREE_PAGES);

        run("batch @in -d @out --format png --dpi 20 --pages 1-2").expect(0);

        assertEquals(List.of("50%d-0001.png", "three-0001.png", "three-0002.png"), files("out"));
    }

    @Test
    void aBadJobStopsNoOtherAndTheReportKeepsTheirOrder() throws IOException {
        write("in/a.ps", POSTSCRIPT);
        write("in/b.pcl", THREE_PAGES);
        write("in/c.pcl", UNKNOWN_COMMAND);
        write("in/d.pgl", FORM + FILL.replace("Bolt", "x".repeat(25)));

        JsonNode jobs = run("batch @in @gone.pcl -d @out --format pdf --report - --jobs 4")
                .expect(3)
                .json()
                .get("jobs");

        assertEquals(List.of("failed", "ok", "warnings", "errors", "failed"), jobs.findValuesAsText("status"));
        assertEquals(List.of("b.pdf", "c.pdf", "d.pdf"), files("out"));
        assertEquals(3, jobs.at("/1/pages").asInt());
        assertEquals(
                folder.resolve("out/b.pdf").toString(), jobs.at("/1/outputs/0").asText());
        assertEquals("error", jobs.at("/3/diagnostics/0/severity").asText());
        assertEquals("pgl", jobs.at("/3/diagnostics/0/dialect").asText());
        assertEquals(11, jobs.at("/3/diagnostics/0/line").asInt());
        assertEquals("cli.unreadable", jobs.at("/4/diagnostics/0/code").asText());
    }

    @Test
    void inputsWithOneStemNeverOverwriteEachOther() throws IOException {
        write("x/a.pcl", "first");
        write("x/A.pgl", "second");
        write("y/a.pcl", "third");

        run("batch @x @y -d @out --format text").expect(0);

        assertEquals(List.of("A.pgl.txt", "a.pcl.txt", "a.pcl~2.txt"), files("out"));
        assertEquals("third", read("out/a.pcl~2.txt").strip());
    }

    @Test
    void noInputIsOverwrittenByAnOutputOrByTheReport() throws IOException {
        write("in/a.txt", "original");

        run("batch @in -d @in --format text").expect(0);
        run("batch @in/a.txt -d @out --format text --report @in/a.txt").expect(2);

        assertEquals(List.of("a.txt", "a.txt.txt"), files("in"));
        assertEquals("original", read("in/a.txt"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksLeadNeitherInCirclesNorOntoAnInput() throws IOException {
        write("in/a.pcl", "original");
        Files.createSymbolicLink(folder.resolve("in/again"), Path.of("."));
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("out")).resolve("a.txt"), Path.of("../in/a.pcl"));

        Run run = run("batch @in -d @out --format text").expect(0);

        assertTrue(run.err().contains("1 job,"), run.err());
        assertEquals("original", read("out/a.pcl.txt").strip());
        assertEquals("original", read("in/a.pcl"));
    }

    @Test
    void anOutputFolderAndAReportAmongTheInputsAreNotReadAsJobs() throws IOException {
        write("in/a.pcl", "a");
        String command = "batch @in -d @in/out --format pdf --report @in/report.json";

        run(command).expect(0);
        run(command).expect(0);

        assertEquals(List.of("a.pcl", "out/a.pdf", "report.json"), files("in"));
    }

    @Test
    void skipExistingRendersOnlyWhatIsMissing() throws IOException {
        write("in/a.pcl", "a");
        write("in/b.pcl", "b");
        run("batch @in/a.pcl -d @out --format text").expect(0);
        write("out/a.txt", "done before");

        Run run = run("batch @in -d @out --format text --skip-existing --report -")
                .expect(0);

        assertEquals("done before", read("out/a.txt"));
        assertEquals("b", read("out/b.txt").strip());
        assertTrue(run.json().at("/jobs/0/skipped").asBoolean());
        assertTrue(run.err().endsWith("1 ok, 1 skipped\n"), run.err());
    }

    @Test
    void aRunThatWritesBesideItsInputsCanBeResumed() throws IOException {
        write("in/a.pcl", "a");
        run("batch @in -d @in --format png --dpi 20").expect(0);
        write("in/b.pcl", "b");

        run("batch @in -d @in --format png --dpi 20 --skip-existing").expect(0);

        assertEquals(List.of("a-0001.png", "a.pcl", "b-0001.png", "b.pcl"), files("in"));
    }

    @Test
    void everyJobStartsOnAFreshPrinterThatHoldsOnlyThePreloads() throws IOException {
        write("in/1-form.pgl", FORM);
        write("in/2-fill.pgl", FILL);

        run("batch @in -d @bare --format text --jobs 1").expect(1);
        run("batch @in -d @out --format text --preload @in/1-form.pgl").expect(0);

        assertTrue(read("out/2-fill.txt").contains("Bolt"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --include *.prn                       | A.txt old/c.txt old/deep/d.txt
            --include *.prn --exclude old         | A.txt
            --include old/*                       | old/c.txt
            --include **/*.{log,pcl}              | b.txt
            --include b.* --include d.*           | b.txt old/deep/d.txt
            --exclude *.log --exclude old/deep/   | A.txt old/c.txt
            """)
    void patternsChooseTheInputs(String options, String outputs) throws IOException {
        for (String name : List.of("A.PRN", "b.log", "old/c.prn", "old/deep/d.prn")) {
            write("in/" + name, "text");
        }

        run("batch @in -d @out --format text " + options).expect(0);

        assertEquals(outputs, String.join(" ", files("out")));
    }

    @Test
    void aPatternThatIsFaultyOrLeavesNothingIsNamed() throws IOException {
        write("in/a.pcl", "a");

        assertTrue(run("batch @in -d @out --include [a").expect(2).err().contains("'[a' is not a valid pattern"));
        assertTrue(run("batch @in -d @out --exclude a.*").expect(3).err().contains("leave no file to render"));
    }

    @Test
    void ignoredFilesAreCountedAndReported() throws IOException {
        write("in/Thumbs.db", new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0});
        write("in/a.pcl", "a");
        write("in/b.log", "b");
        write("in/desktop.ini", "[.ShellClassInfo]");

        Run run = run("batch @in -d @out --format text --exclude *.log --report -")
                .expect(0);

        assertEquals(List.of("a.txt"), files("out"));
        assertEquals(
                List.of("system-file", "filtered", "system-file"),
                run.json().get("ignored").findValuesAsText("reason"));
        assertTrue(run.err().contains("Thumbs.db: note: ignored"), run.err());
        assertTrue(run.err().endsWith("1 ok; 3 files ignored\n"), run.err());
    }

    @Test
    void progressIsShownOnATerminalOnly() throws IOException {
        write("a.pcl", "a");
        assertFalse(run("batch @a.pcl -d @out --format text").err().contains("\r"));

        onTerminal = true;

        assertTrue(run("batch @a.pcl -d @out --format text").err().contains("Rendering 100%"));
    }
}

package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenderTest extends CommandFixture {
    @BeforeEach
    void writeJob() throws IOException {
        write("three.pcl", THREE_PAGES);
    }

    @Test
    void severalJobsMakeOneDocumentInTheFormatOfItsExtension() throws IOException {
        assertEquals(
                "", run("render @three.pcl @three.pcl -o @out.PDF").expect(0).err());

        try (PDDocument pdf = Loader.loadPDF(folder.resolve("out.PDF").toFile())) {
            assertEquals(6, pdf.getNumberOfPages());
        }
    }

    @Test
    void pipesWorkInBothDirections() throws IOException {
        standardInput = "Hello".getBytes(StandardCharsets.US_ASCII);

        Run run = run("render - -o - --format png --dpi 100 --paper a4 --rotate 90")
                .expect(0);

        BufferedImage image = ImageIO.read(new ByteArrayInputStream(run.bytes()));
        assertEquals(1169, image.getWidth(), 1); // 297 mm
        assertEquals(827, image.getHeight(), 1); // 210 mm
    }

    @Test
    void pagesAreCountedThroughAllJobsAndKeepTheirNumbers() throws IOException {
        run("render @three.pcl @three.pcl -o @p%d.png --dpi 20 --pages 2,5-").expect(0);

        assertEquals(List.of("p2.png", "p5.png", "p6.png", "three.pcl"), files(""));
    }

    @Test
    void blankPagesCanBeLeftOut() throws IOException {
        write("gap.pcl", "<ESC>Eone\f\fthree\f");

        run("render @gap.pcl -o @p.png --dpi 20 --skip-blank").expect(0);

        assertEquals(List.of("gap.pcl", "p-0001.png", "p-0003.png", "three.pcl"), files(""));
    }

    @Test
    void selectingNoPageIsAWarning() throws IOException {
        Run run = run("render @three.pcl -o @out.pdf --pages 9 --strict").expect(1);

        assertTrue(run.err().contains("no page is selected out of 3 pages"), run.err());
        assertEquals(List.of("three.pcl"), files(""));
    }

    @Test
    void aFormLastsFromOneJobToTheNext() throws IOException {
        write("form.pgl", FORM);
        write("fill.pgl", FILL);

        Run run = run("render @form.pgl @fill.pgl -o - -f text").expect(0);

        assertTrue(run.out().contains("Bolt"), run.out());
        assertEquals("", run.err());
    }

    @Test
    void aJobThatOnlyStoresAFormSucceedsWithANoteAndNoFile() throws IOException {
        write("form.pgl", FORM);

        Run run = run("render @form.pgl -o @out.pdf --strict").expect(0);

        assertEquals("out.pdf: note: not written, since the job prints no page\n", run.err());
        assertEquals(List.of("form.pgl", "three.pcl"), files(""));
    }

    @ParameterizedTest
    @CsvSource({
        "missing.pcl, cannot be read: there is no such file",
        "empty.pcl,   the job is empty",
        "page.ps,     the job is PostScript",
        "jobs,        is a folder"
    })
    void aRefusedInputGetsOneLineAndLeavesTheOlderFile(String input, String reason) throws IOException {
        write("empty.pcl", "");
        write("page.ps", POSTSCRIPT);
        write("jobs/a.pcl", "a");
        write("out/old.pdf", "older");

        Run run = run("render @three.pcl @" + input + " -o @out/old.pdf").expect(3);

        assertTrue(run.err().startsWith(input + ": error: " + reason), run.err());
        assertEquals(1, run.err().lines().count());
        assertEquals(List.of("old.pdf"), files("out"));
        assertEquals("older", read("out/old.pdf"));
    }

    @Test
    void aLimitCanBeLowered() {
        Run run = run("render @three.pcl -o @out.png --limit page-pixels=1000").expect(3);

        assertTrue(run.err().contains("page-pixels"), run.err());
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        write("job.txt", "text");

        run("render @job.txt -o @./job.txt").expect(2);
        run("render @three.pcl --preload @job.txt -o @job.txt").expect(2);

        assertEquals("text", read("job.txt"));
    }

    @Test
    void anOutputThatCannotBeWrittenIsNamed() {
        assertEquals(
                "gone/out.pdf: error: cannot be written: its folder does not exist\n",
                run("render @three.pcl -o @gone/out.pdf").expect(3).err());
    }

    @ParameterizedTest
    @CsvSource({"render @three.pcl -o - -f pdf", "inspect @three.pcl --json", "inspect @three.pcl --trace", "--help"})
    void aClosedPipeGetsOneLine(String commandLine) {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("Broken pipe");
            }
        };

        Run run = run(commandLine, closed).expect(3);

        assertTrue(run.err().startsWith("standard output: error: cannot be written: broken pipe"), run.err());
        assertEquals(1, run.err().lines().count());
    }

    @Test
    void runningOutOfMemoryGetsOneLineWithTheRemedy() {
        OutputStream exhausted = new OutputStream() {
            @Override
            public void write(int b) {
                throw new OutOfMemoryError();
            }
        };

        Run run = run("render @three.pcl -o - -f text", exhausted).expect(3);

        assertTrue(run.err().contains("JAVA_OPTS=-Xmx"), run.err());
        assertEquals(1, run.err().lines().count());
    }

    @Test
    void warningsFailOnlyAStrictRunAndQuietHidesThemOtherwise() throws IOException {
        write("odd.pcl", UNKNOWN_COMMAND);

        String warning = run("render @odd.pcl -o @out.txt").expect(0).err();

        assertTrue(warning.startsWith("odd.pcl: byte 6: warning: "), warning);
        assertEquals("", run("render @odd.pcl -o @out.txt --quiet").expect(0).err());
        assertEquals(
                warning,
                run("render @odd.pcl -o @out.txt --quiet --strict").expect(1).err());
    }

    @Test
    void repeatsAreFolded() throws IOException {
        write("odd.pcl", UNKNOWN_COMMAND.repeat(40));

        Run run = run("render @odd.pcl -o @out.txt").expect(0);

        assertEquals(1, run.err().lines().count());
        assertTrue(run.err().contains("(40 times)"), run.err());
    }

    @Test
    void controlCharactersNeverReachTheTerminal() {
        Run run = run("inspect a --paper \u001b[2J\u0007\u009b").expect(2);

        assertTrue(run.err().contains("<ESC>[2J\\x07\\x9B"), run.err());
        assertFalse(run.err().contains("\u001b"));
    }

    @Test
    void aTerminalGetsColourButNoBinaryOutput() {
        onTerminal = true;

        Run run = run("render @three.pcl -o - -f pdf").expect(2);

        assertTrue(run.err().contains("\u001b[1;31merror:\u001b[0m pdf would garble the terminal"), run.err());
    }
}

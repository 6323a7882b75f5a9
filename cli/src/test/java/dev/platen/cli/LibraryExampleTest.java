package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.Platen;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps the library's manual, the example project and the library itself in step. */
class LibraryExampleTest extends CommandFixture {
    private static final Path PROJECT = Path.of("../examples/library");
    private static final Path SOURCE = PROJECT.resolve("src/main/java/example/Tour.java");

    @Test
    void theManualTakesItsCodeFromTheExample() throws IOException {
        String example = squeeze(Files.readString(SOURCE) + Files.readString(PROJECT.resolve("pom.xml")));

        List<String> blocks = Pattern.compile("```(?:java|xml)\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs/library.md")))
                .results()
                .map(block -> block.group(1))
                .toList();

        assertFalse(blocks.isEmpty());
        assertEquals(
                List.of(),
                blocks.stream()
                        .filter(block -> !example.contains(squeeze(block)))
                        .toList());
    }

    @Test
    void theExampleRuns() throws IOException, InterruptedException {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        SOURCE.toString(),
                        PROJECT.resolve("bin-label.pgl").toString(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertEquals(0, java.waitFor(), output);
        for (String line : List.of(
                "pages: 1, diagnostics: []", "800 x 400 pixels", "stored: [pgl form BIN]", "barcode: A-01-07")) {
            assertTrue(output.contains(line), output);
        }
        assertEquals(List.of("bins.pdf", "label-1.png", "label.pdf"), files(""));
    }

    @Test
    void theLibraryDoesNotRenderAJobOverItself() throws IOException {
        write("job.txt", "text");
        Path job = folder.resolve("job.txt");

        assertThrows(FileSystemException.class, () -> Platen.create().render(job, job));
        assertEquals("text", read("job.txt"));
    }

    private static String squeeze(String code) {
        return code.replaceAll("\\s", "");
    }
}

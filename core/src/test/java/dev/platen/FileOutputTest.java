package dev.platen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.platen.page.Page;
import dev.platen.page.Sheet;
import dev.platen.spi.OutputFormat;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileOutputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "p.num,         1,     p.num",
        "p.num,         1 2,   p-0001.num p-0002.num",
        "p.num,         3 7,   p-0003.num p-0007.num",
        "p.num,         1 1 1, p-0001.num p-0002.num p-0003.num",
        "p%d.num,       1,     p1.num",
        "p%03d.num,     9 10,  p009.num p010.num",
        "50%%d-%d.num,  2,     50%d-2.num",
        "100%.num,      1,     100%.num"
    })
    void namesPagesByTheirNumbers(String target, String pages, String expected) throws IOException {
        try (FileOutput output = open(target)) {
            for (String number : pages.split(" ", -1)) {
                output.write(page(Integer.parseInt(number)));
            }
            output.finish();

            assertEquals(expected, String.join(" ", names()));
            assertEquals(names().stream().map(folder::resolve).toList(), output.files());
        }
    }

    @Test
    void unfinishedPagesLeaveOlderFilesAsTheyWere() throws IOException {
        Files.writeString(folder.resolve("p1.num"), "older");

        try (FileOutput output = open("p%d.num")) {
            output.write(page(1));
            output.write(page(2));
        }

        assertEquals(List.of("p1.num"), names());
        assertEquals("older", Files.readString(folder.resolve("p1.num")));
    }

    @Test
    void discardingDeletesThePagesAndMakesFinishingFail() throws IOException {
        try (FileOutput output = open("p%d.num")) {
            output.write(page(1));
            output.write(page(2));

            output.discard();

            assertEquals(List.of(), names());
            assertThrows(InterruptedIOException.class, () -> output.write(page(3)));
            assertThrows(InterruptedIOException.class, output::finish);
        }
    }

    @Test
    void noPagesMeansNoFile() throws IOException {
        try (FileOutput output = open("p.num")) {
            output.finish();
        }

        assertEquals(List.of(), names());
    }

    @Test
    void aStagedFileTakesItsNameOnlyWhenCommitted() throws IOException {
        Path target = Files.writeString(folder.resolve("report"), "older");

        try (StagedFile file = StagedFile.create(target)) {
            file.stream().write('N');
            file.stream().flush();
            assertEquals("older", Files.readString(target));
            file.commit();
        }

        assertEquals("N", Files.readString(target));
        assertEquals(List.of("report"), names());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacingAFileKeepsLinksToItAndItsPermissions() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "older");
        Files.setPosixFilePermissions(secret, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("secret"));

        try (StagedFile file = StagedFile.create(link)) {
            file.stream().write('N');
            file.commit();
        }

        assertTrue(Files.isSymbolicLink(link));
        assertEquals("N", Files.readString(secret));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(secret)));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aDeviceTakesEveryPageInPlace() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("sink.num"), Path.of("/dev/null"));

        try (FileOutput output = open("sink.num")) {
            output.write(page(1));
            output.write(page(2));
            assertEquals(List.of("sink.num"), names());
            assertEquals(List.of(link), output.files());
        } finally {
            Files.delete(link);
        }
    }

    @Test
    void aFolderIsNeverReplaced() {
        assertEquals(
                "it is a folder",
                assertThrows(FileSystemException.class, () -> StagedFile.create(folder))
                        .getReason());
    }

    private FileOutput open(String name) throws IOException {
        return new FileOutput(new Numbers(), OutputOptions.DEFAULT, folder.resolve(name));
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private static Page page(int number) {
        return new Page(number, Sheet.of(100, 100), List.of(), "test", "");
    }

    /** A file for each page, holding the page's number. */
    private static final class Numbers implements OutputFormat {
        @Override
        public String name() {
            return "numbers";
        }

        @Override
        public List<String> extensions() {
            return List.of("num");
        }

        @Override
        public String mediaType() {
            return "text/plain";
        }

        @Override
        public boolean isFilePerPage() {
            return true;
        }

        @Override
        public PageWriter open(Destination destination, OutputOptions options) {
            return new PageWriter() {
                @Override
                public void write(Page page) throws IOException {
                    try (OutputStream out = destination.next()) {
                        out.write(Integer.toString(page.number()).getBytes(StandardCharsets.US_ASCII));
                    }
                }

                @Override
                public void finish() {}

                @Override
                public void close() {}
            };
        }
    }
}

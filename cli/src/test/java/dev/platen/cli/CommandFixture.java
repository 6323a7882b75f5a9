package dev.platen.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.platen.cli.internal.shell.Console;
import dev.platen.cli.internal.shell.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this JVM. In a command line {@code @} stands for a fresh folder, which messages then leave out. */
abstract class CommandFixture {
    static final String THREE_PAGES = "<ESC>Eone\ftwo\fthree\f";
    static final String UNKNOWN_COMMAND = "<ESC>Etext<ESC>&z9Q\f";
    static final String POSTSCRIPT = "%!PS-Adobe-3.0\nshowpage\n";

    /** A 4 x 2 in form with 24 characters of text and 12 of Code 128. */
    static final String FORM = """
            ~CREATE;BIN;144
            SCALE;DOT;200;200
            ALPHA
            AF1;24;100;60;0;0
            STOP
            BARCODE
            C128B;H9;BF1;12;150;100
            STOP
            END
            """;

    static final String FILL = "~EXECUTE;BIN\n~AF1;*Bolt*\n~BF1;*A-01*\n~NORMAL\n";

    static final String BATCH_RECORD = ".platen-batch.jsonl";

    @TempDir
    Path folder;

    byte[] standardInput = {};
    boolean onTerminal;

    record Run(int status, ByteArrayOutputStream output, String err) {
        byte[] bytes() {
            return output.toByteArray();
        }

        String out() {
            return output.toString(StandardCharsets.UTF_8);
        }

        /** The words that the text format printed, page by page. */
        List<String> pages() {
            return Stream.of(out().split("\f"))
                    .map(page -> page.strip().replaceAll("\\s+", " "))
                    .filter(page -> !page.isEmpty())
                    .toList();
        }

        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(bytes());
        }

        Run expect(int expected) {
            assertEquals(expected, status, err);
            return this;
        }
    }

    record Screen(boolean showsOutput, boolean showsMessages, boolean allowsColor) implements Terminal {}

    Run run(String commandLine) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Run run = run(commandLine, out);
        return new Run(run.status(), out, run.err());
    }

    Run run(String commandLine, OutputStream out) {
        String prefix = folder + File.separator;
        String[] args = Stream.of(commandLine.split(" "))
                .filter(arg -> !arg.isEmpty())
                .map(arg -> arg.replace("@", prefix))
                .toArray(String[]::new);
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Screen(onTerminal, onTerminal, onTerminal);
        int status = Main.run(new Console(new ByteArrayInputStream(standardInput), out, err, terminal), args);
        String messages = err.toString(StandardCharsets.UTF_8).replace(prefix, "");
        return new Run(status, new ByteArrayOutputStream(), messages.replace(System.lineSeparator(), "\n"));
    }

    void write(String name, String content) throws IOException {
        write(name, content.replace("<ESC>", "\u001b").getBytes(StandardCharsets.UTF_8));
    }

    void write(String name, byte[] content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.write(folder.resolve(name), content);
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    /** Every file under a folder, hidden ones included, but for the record that a batch keeps. */
    List<String> files(String name) throws IOException {
        Path root = folder.resolve(name);
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> !file.endsWith(BATCH_RECORD))
                    .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        }
    }
}

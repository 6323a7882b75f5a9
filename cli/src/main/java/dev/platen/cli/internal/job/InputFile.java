package dev.platen.cli.internal.job;

import dev.platen.cli.internal.shell.Arguments;
import dev.platen.cli.internal.shell.Console;
import dev.platen.cli.internal.shell.FileProblem;
import dev.platen.spi.WritingListener;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file to read, or standard input. Whatever goes wrong in reading it is a {@link FileProblem} that names it. */
public final class InputFile {
    private final String name;
    private final @Nullable Path file;
    private final InputStream standardInput;
    private byte @Nullable [] kept;

    private InputFile(String name, @Nullable Path file, InputStream standardInput) {
        this.name = name;
        this.file = file;
        this.standardInput = standardInput;
    }

    public static InputFile of(Path file) {
        return new InputFile(file.toString(), file, InputStream.nullInputStream());
    }

    /** The input that an argument names, where {@code -} is standard input. */
    public static InputFile of(String argument, Console console) {
        return argument.equals(Console.STANDARD)
                ? new InputFile("standard input", null, console.in())
                : of(Arguments.path(argument));
    }

    /** What a reader does with the bytes. */
    public interface Reading<T> {
        T from(InputStream in) throws IOException;
    }

    public String name() {
        return name;
    }

    /** What the input is called as an attachment. */
    public String fileName() {
        return file == null ? WritingListener.UNNAMED_JOB : String.valueOf(file.getFileName());
    }

    /** Whether writing to a path would destroy this input. */
    public boolean isAt(Path path) {
        try {
            return file != null && Files.isRegularFile(path) && Files.isSameFile(file, path);
        } catch (IOException missing) {
            return false;
        }
    }

    /** Reads the input now and holds it, so that even a pipe can be read more than once. */
    public void keepBytes() {
        kept = read(InputStream::readAllBytes);
    }

    public <T> T read(Reading<T> reading) {
        if (file != null && Files.isDirectory(file)) {
            throw FileProblem.refused(name, "is a folder; 'platen batch' renders the files in a folder");
        }
        try (InputStream in = open()) {
            return reading.from(in);
        } catch (IOException e) {
            throw FileProblem.reading(name, e);
        }
    }

    private InputStream open() throws IOException {
        if (kept != null) {
            return new ByteArrayInputStream(kept);
        }
        return file == null ? standardInput : new Unseekable(Files.newInputStream(file));
    }

    /** A file channel seeks to say how much is available, which fails on a named pipe. */
    private static final class Unseekable extends FilterInputStream {
        Unseekable(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 0;
        }
    }
}

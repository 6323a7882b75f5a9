package dev.platen.server.internal.spool;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.LongPredicate;
import java.util.regex.Pattern;

/**
 * A file of lines {@code ID<TAB>VALUE<TAB>} that only grows until it is compacted. It repeats what the job folders hold,
 * so a line that a crash tore or lost does no harm: the last tab shows that a line is whole.
 */
final class IndexFile implements Closeable {
    /** Receives the lines in order. */
    interface Visitor {
        void line(long id, String value) throws IOException;
    }

    private static final Pattern ID = Pattern.compile("\\d{1,18}");

    private final Path file;

    /** Not a channel, which one thread's interrupt would close for all. */
    private FileOutputStream out;

    IndexFile(Path file) throws IOException {
        this.file = file;
        this.out = new FileOutputStream(file.toFile(), true);
    }

    /** Adds a value that holds no tab or line end. */
    synchronized void append(long id, String value) throws IOException {
        out.write(line(id, value));
    }

    /** The line feed comes first, so that a line cannot join a torn one. */
    private static byte[] line(long id, String value) {
        return ("\n" + id + "\t" + value + "\t").getBytes(StandardCharsets.UTF_8);
    }

    synchronized void sync() throws IOException {
        out.getFD().sync();
    }

    void read(Visitor visitor) throws IOException {
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                int first = line.indexOf('\t');
                int last = line.lastIndexOf('\t');
                if (first < last && ID.matcher(line).region(0, first).matches()) {
                    visitor.line(Long.parseLong(line, 0, first, 10), line.substring(first + 1, last));
                }
            }
        } catch (NoSuchFileException deleted) {
            // It is made again at the next start.
        }
    }

    /** Drops the lines of the jobs that are gone. */
    synchronized void compact(LongPredicate exists) throws IOException {
        try (OutputStream kept = new BufferedOutputStream(Files.newOutputStream(DurableFiles.aside(file)))) {
            read((id, value) -> {
                if (exists.test(id)) {
                    kept.write(line(id, value));
                }
            });
        }
        out.close();
        try {
            DurableFiles.publish(file);
        } finally {
            out = new FileOutputStream(file.toFile(), true);
        }
    }

    @Override
    public synchronized void close() throws IOException {
        out.close();
    }
}

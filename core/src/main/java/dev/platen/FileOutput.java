package dev.platen;

import dev.platen.internal.file.PageNames;
import dev.platen.internal.file.Staging;
import dev.platen.page.Page;
import dev.platen.spi.OutputFormat;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes pages to a file with the care of a {@link StagedFile}: nothing bears its name before {@link #finish()}.
 *
 * <p>In a format with a file for each page, {@code %d} or {@code %04d} in the file's name is the page's number, and
 * {@code %%} beside it a percent sign. Without one, a single page takes the name as it is, and several get {@code -0001}
 * and so on. A page whose own number is no higher than the one before, such as a filled form, takes the next number.
 */
public final class FileOutput implements PageWriter {
    private final Staging staging = new Staging();
    private final Path target;
    private final @Nullable PageNames names;
    private final PageWriter writer;
    private final Deque<Integer> waitingNumbers = new ArrayDeque<>();
    private final List<Path> files = new ArrayList<>();
    private int firstNumber;
    private int lastNumber;

    FileOutput(OutputFormat format, OutputOptions options, Path target) throws IOException {
        this.target = target;
        this.names = format.isFilePerPage() && !Staging.isStream(target) ? PageNames.of(target) : null;
        this.writer = format.open(this::nextFile, options);
    }

    @Override
    public void write(Page page) throws IOException {
        if (names != null) {
            lastNumber = Math.max(lastNumber + 1, page.number());
            waitingNumbers.add(lastNumber);
        }
        writer.write(page);
    }

    @Override
    public void addSource(String fileName, JobSource source) {
        writer.addSource(fileName, source);
    }

    /** Completes the files, waits until they are on the disk, and gives them their names. With no pages there is no file. */
    @Override
    public void finish() throws IOException {
        writer.finish();
        staging.commit();
    }

    @Override
    public List<Diagnostic> warnings() {
        return writer.warnings();
    }

    /** The files that {@link #finish()} has written, in page order. */
    public List<Path> files() {
        return List.copyOf(files);
    }

    /**
     * Deletes whatever has not been finished, and makes {@link #finish()} fail. Any thread may call this while pages
     * are written, such as an application's shutdown hook. The writing thread must still close this output.
     */
    public void discard() {
        staging.discard();
    }

    /** Deletes whatever has not been finished. */
    @Override
    public void close() {
        try (staging) {
            writer.close();
        }
    }

    private OutputStream nextFile() throws IOException {
        Path file = names == null ? target : nextPageFile(names);
        if (names != null || files.isEmpty()) {
            files.add(file);
        }
        return staging.open(file);
    }

    private Path nextPageFile(PageNames pageNames) throws IOException {
        int number = waitingNumbers.remove();
        if (!pageNames.explicit() && files.isEmpty()) {
            firstNumber = number;
            return target;
        }
        if (!pageNames.explicit() && files.size() == 1) {
            files.set(0, pageNames.forPage(firstNumber));
            staging.retargetFirst(files.get(0));
        }
        return pageNames.forPage(number);
    }
}

package dev.platen.spi;

import dev.platen.Diagnostic;
import dev.platen.JobSource;
import dev.platen.page.Page;
import java.io.IOException;
import java.util.List;

/** Writes pages in order as they come, holding only a few at a time. Used from one thread. */
public interface PageWriter extends AutoCloseable {
    /** Adds the next page. It may be encoded later, so a failure can surface in a later call. */
    void write(Page page) throws IOException;

    /**
     * Tells of a job whose pages are written here. PDF/A takes its author and date from the first that states them, and
     * may attach each. Sources are read by {@link #finish()}.
     *
     * @param fileName what an attachment is called
     */
    default void addSource(String fileName, JobSource source) {}

    /** Completes the output. With no pages, no file has been opened and none is. */
    void finish() throws IOException;

    /** What the format could not do for the pages. The list is complete after {@link #finish()}. */
    default List<Diagnostic> warnings() {
        return List.of();
    }

    /** Releases threads and buffers. Without {@link #finish()} the output is incomplete, and is the caller's to discard. */
    @Override
    void close();
}

package dev.platen;

import dev.platen.form.Form;
import dev.platen.page.Page;
import java.io.IOException;
import java.util.Map;

/** Receives what a job yields, in order, on the thread that reads it. */
@FunctionalInterface
public interface JobListener {
    /** A page is finished. An exception thrown here stops the job and reaches the caller unchanged. */
    void page(Page page) throws IOException;

    /** Something in the job could not be printed as written. The job goes on. */
    default void diagnostic(Diagnostic diagnostic) {}

    /** The job is about to be read. Pass the source on to {@link dev.platen.spi.PageWriter#addSource}. */
    default void source(JobSource source) {}

    /** The job has defined a form. */
    default void form(Form form) {}

    /** The job has given data that is not printed, such as what is written to an RFID tag. */
    default void annotation(Annotation annotation) {}

    /** Whether {@link #command} is wanted. Tracing slows reading down. */
    default boolean tracesCommands() {
        return false;
    }

    /**
     * A command has been read.
     *
     * @param text the command as written, without binary data
     * @param name what the manual calls it
     */
    default void command(String dialect, long offset, String text, String name) {}

    /**
     * The page in progress has a copy of a form, which this job or an earlier one defined. Only a listener that
     * {@linkplain #tracesCommands() traces} is told.
     *
     * @param values what the job put in the form's dynamic fields, by field name
     */
    default void filled(Form form, Map<String, String> values) {}
}

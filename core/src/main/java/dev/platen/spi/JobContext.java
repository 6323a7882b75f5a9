package dev.platen.spi;

import dev.platen.Annotation;
import dev.platen.DiagnosticCode;
import dev.platen.Settings;
import dev.platen.device.Device;
import dev.platen.form.Form;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;

/** What an interpreter works with during one job: the device, the settings, and the place to report to. */
public interface JobContext {
    /** The device that all dialects of this job draw on. */
    Device device();

    /** The settings of the printer, which the commands of the job override. */
    Settings settings();

    /** The value of a PJL variable such as {@code PAPER} or {@code ORIENTATION}, in upper case, if the job set it. */
    Optional<String> pjl(String variable);

    /**
     * The encoding of the text in the input, where a setting or the way that the job was saved shows it. Where nothing
     * does, a {@code TextDecoder} guesses. The input is always a superset of ASCII: UTF-16 and EBCDIC arrive as UTF-8.
     */
    Optional<Charset> textEncoding();

    /**
     * Tells that the job has text, a drawing or an image for the page at an offset, whether or not it can be printed. If
     * such a job gives no page or only blank ones, that is an error. It need not be told once the page has marks.
     */
    default void noteContent(long offset) {}

    /** Whether a universal exit or another dialect starts at the next byte. Ask only at a safe point. */
    boolean shouldHandBack(JobInput input);

    /** Where to tell of the places at which an endless stream may be cut into jobs. Ask again in each run. */
    default JobStream stream() {
        return JobStream.NONE;
    }

    /**
     * Reports something that could not be printed as written.
     *
     * @param offset from {@link JobInput#offset()}
     * @param line from {@link JobInput#line()}, or 0 in a language without lines
     * @param message what was wrong, then a semicolon and what was done instead
     */
    void report(DiagnosticCode code, long offset, long line, String message);

    /** Reports in the same way for a language that has no lines. */
    default void report(DiagnosticCode code, long offset, String message) {
        report(code, offset, 0, message);
    }

    /** Whether {@link #trace} is wanted; skip building its arguments otherwise. */
    boolean isTracing();

    /** Tells of a command: its text without binary data, and what the manual calls it. */
    void trace(long offset, String text, String name);

    /** Tells of a form that has been defined. */
    void define(Form form);

    /** Tells, while {@linkplain #isTracing() tracing}, of a form on the page in progress and the values of its fields. */
    default void filled(Form form, Map<String, String> values) {}

    /** Tells of data for the page in progress that is not printed; see {@link Annotation}. */
    void annotate(String kind, String detail, String data);
}

package dev.platen.server.internal.printer;

import dev.platen.Diagnostic;
import dev.platen.JobCode;
import dev.platen.JobRefusedException;
import dev.platen.JobResult;
import dev.platen.Platen;
import dev.platen.server.internal.spool.Ending;
import dev.platen.server.internal.spool.SpooledJob;
import dev.platen.spi.PageWriter;
import dev.platen.spi.WritingListener;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Renders one spooled job within the time limit. */
public final class JobRenderer {
    private final Watchdog watchdog;
    private final Duration timeout;

    public JobRenderer(Watchdog watchdog, Duration timeout) {
        this.watchdog = watchdog;
        this.timeout = timeout;
    }

    /** The message for work that was stopped by the time limit. */
    public static String tooSlow(Duration timeout) {
        return "rendering took more than " + timeout.toMillis() / 1000.0 + " s (--render-timeout), and was stopped";
    }

    /**
     * Writes a job's pages and finishes the writer. Every fault of the job's becomes a {@link JobRefusedException}, so
     * that no job can block those behind it. A full disk does not.
     */
    public JobResult render(SpooledJob job, Platen printer, PageWriter pages) throws IOException {
        Watchdog.Deadline deadline = watchdog.allow(timeout);
        try (deadline) {
            return read(job, printer, pages);
        } catch (IOException | JobRefusedException e) {
            if (deadline.hasPassed()) {
                throw new JobRefusedException(JobCode.INTERRUPTED, tooSlow(timeout));
            } else if (e instanceof NoSuchFileException && !Files.exists(job.file(SpooledJob.DATA))) {
                throw new JobRefusedException(JobCode.EMPTY, "the job's data has been removed from the spool");
            }
            throw e;
        } catch (OutOfMemoryError e) {
            throw new JobRefusedException(
                    JobCode.LIMIT_EXCEEDED, "the job needs more memory than the server has; raise -Xmx in JAVA_OPTS");
        } catch (RuntimeException | StackOverflowError e) {
            throw new JobRefusedException(
                    JobCode.INTERNAL_ERROR, "Platen has a fault here (" + e + "); please report it with the job");
        }
    }

    private static JobResult read(SpooledJob job, Platen printer, PageWriter pages) throws IOException {
        try (InputStream data = Files.newInputStream(job.file(SpooledJob.DATA))) {
            JobResult read = resuming(job, printer).read(data, new WritingListener(pages, WritingListener.UNNAMED_JOB));
            pages.finish();
            JobResult result = read.with(pages.warnings());
            return Ending.of(job.ticket().ended())
                    .filter(Ending::cutsOff)
                    .map(ending -> cutOff(result, ending, job.ticket().bytes(), printer))
                    .orElse(result);
        }
    }

    /** The printer in the state of the stream that a job was cut from. */
    public static Platen resuming(SpooledJob job, Platen printer) throws IOException {
        Path context = job.file(SpooledJob.CONTEXT);
        return Files.exists(context) ? printer.resuming(Files.readAllBytes(context)) : printer;
    }

    /** A job that was cut off stores nothing, since half a form would replace the whole one. */
    private static JobResult cutOff(JobResult result, Ending ending, long bytes, Platen printer) {
        List<Diagnostic> diagnostics = new ArrayList<>(result.diagnostics());
        diagnostics.add(
                0,
                JobCode.CUT_OFF.at(
                        bytes,
                        0,
                        "the job is cut off because " + ending.cause()
                                + "; what had arrived is printed, and nothing of it is stored"));
        return new JobResult(
                result.pages(),
                diagnostics,
                result.dialects(),
                result.name(),
                printer.settings().memory());
    }
}

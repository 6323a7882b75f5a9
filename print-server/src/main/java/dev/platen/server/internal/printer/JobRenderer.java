package dev.platen.server.internal.printer;

import dev.platen.Diagnostic;
import dev.platen.JobCode;
import dev.platen.JobRefusedException;
import dev.platen.JobResult;
import dev.platen.Platen;
import dev.platen.PrinterMemory;
import dev.platen.Severity;
import dev.platen.inspect.Inspection;
import dev.platen.page.Page;
import dev.platen.page.Units;
import dev.platen.server.internal.spool.Delivery;
import dev.platen.server.internal.spool.Report;
import dev.platen.server.internal.spool.SpooledJob;
import dev.platen.spi.PageWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Renders one spooled job to the files beside it. A job that cannot be rendered gets a report that says why. */
public final class JobRenderer {
    private static final int THUMBNAIL_PIXELS = 1000;
    private static final int LOWEST_DPI = 10;
    private static final int HIGHEST_THUMBNAIL_DPI = 203;

    /** A job's report, and the printer's memory after it. */
    record Rendered(Report report, PrinterMemory memory) {}

    private final Platen platen;
    private final @Nullable String forwarded;
    private final Watchdog watchdog;
    private final Duration timeout;

    /** {@code forwarded} names the file that goes on to another printer, if any does. */
    public JobRenderer(Platen platen, @Nullable String forwarded, Watchdog watchdog, Duration timeout) {
        this.platen = platen;
        this.forwarded = forwarded;
        this.watchdog = watchdog;
        this.timeout = timeout;
    }

    /** The message for work that was stopped by the time limit. */
    public static String tooSlow(Duration timeout) {
        return "rendering took more than " + timeout.toMillis() / 1000.0 + " s (--render-timeout), and was stopped";
    }

    /** A job's status in a report. */
    public static String status(JobResult result) {
        return result.has(Severity.ERROR) ? "errors" : result.has(Severity.WARNING) ? "warnings" : "ok";
    }

    Rendered render(SpooledJob job, PrinterMemory stored) throws IOException {
        job.discardOutputs();
        JobResult result;
        try {
            result = renderInTime(job, stored);
        } catch (JobRefusedException e) {
            job.discardOutputs();
            return new Rendered(
                    new Report(
                            SpooledJob.DATA,
                            "failed",
                            0,
                            List.of(),
                            "",
                            List.of(),
                            List.of(Inspection.toTree(e.diagnostic()))),
                    stored);
        }
        List<String> outputs = result.pages() == 0 ? List.of() : documents();
        if (!outputs.isEmpty()) {
            for (String output : outputs) {
                job.publish(output);
            }
            job.publish(SpooledJob.THUMBNAIL);
            if (forwarded != null) {
                job.record(new Delivery(forwarded, job.ticket().copies(), 0, ""));
            }
        }
        List<Diagnostic> diagnostics = result.diagnostics();
        Report report = new Report(
                SpooledJob.DATA,
                status(result),
                result.pages(),
                outputs,
                result.name(),
                result.dialects(),
                diagnostics.stream().map(Inspection::toTree).toList());
        return new Rendered(report, downloadedPart(result.memory()));
    }

    private List<String> documents() {
        return SpooledJob.ZPL.equals(forwarded) ? List.of(SpooledJob.PDF, SpooledJob.ZPL) : List.of(SpooledJob.PDF);
    }

    /** Every fault of the job's becomes a refusal, so that no job can block those behind it. A full disk does not. */
    private JobResult renderInTime(SpooledJob job, PrinterMemory stored) throws IOException {
        Watchdog.Deadline deadline = watchdog.allow(timeout);
        try (deadline) {
            return writeFiles(job, withMemory(stored));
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

    private JobResult writeFiles(SpooledJob job, Platen printer) throws IOException {
        try (InputStream data = Files.newInputStream(job.file(SpooledJob.DATA));
                JobFile pdf = new JobFile(job, SpooledJob.PDF, printer);
                JobFile zpl = documents().contains(SpooledJob.ZPL) ? new JobFile(job, SpooledJob.ZPL, printer) : null) {
            List<PageWriter> writers = zpl == null ? List.of(pdf) : List.of(pdf, zpl);
            JobResult result = printer.read(data, page -> {
                for (PageWriter writer : writers) {
                    writer.write(page);
                }
                if (page.number() == 1) {
                    writeThumbnail(job, page);
                }
            });
            for (PageWriter writer : writers) {
                writer.finish();
            }
            return result;
        }
    }

    private void writeThumbnail(SpooledJob job, Page page) throws IOException {
        double inches = Math.max(page.sheet().width(), page.sheet().height()) / Units.INCH;
        int dpi = (int) Math.max(LOWEST_DPI, Math.min(HIGHEST_THUMBNAIL_DPI, THUMBNAIL_PIXELS / inches));
        try (JobFile png = new JobFile(
                job, SpooledJob.THUMBNAIL, platen.with(platen.outputOptions().withDpi(dpi)))) {
            png.write(page);
            png.finish();
        }
    }

    /** Preloads come first, so that a download of the same name replaces one. */
    private Platen withMemory(PrinterMemory stored) {
        List<PrinterMemory.Item> items =
                new ArrayList<>(platen.settings().memory().items());
        items.addAll(stored.items());
        return platen.with(
                platen.settings().toBuilder().memory(new PrinterMemory(items)).build());
    }

    /** Preloads stay out of the spool, so that editing a preloaded file takes effect at the next start. */
    private PrinterMemory downloadedPart(PrinterMemory all) {
        List<PrinterMemory.Item> items = new ArrayList<>(all.items());
        items.removeAll(platen.settings().memory().items());
        return new PrinterMemory(items);
    }
}

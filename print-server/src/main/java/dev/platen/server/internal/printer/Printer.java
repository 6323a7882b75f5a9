package dev.platen.server.internal.printer;

import dev.platen.server.internal.spool.Report;
import dev.platen.server.internal.spool.Spool;
import dev.platen.server.internal.spool.SpooledJob;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Renders the spool's jobs one at a time in order of arrival, since each may use what the one before it stored. */
public final class Printer implements Closeable {
    /** Which finished jobs stay in the spool. */
    public record Retention(Duration age, int jobs) {}

    private final Spool spool;
    private final JobRenderer renderer;
    private final @Nullable Forwarder forwarder;
    private final Retention retention;
    private final Consumer<String> log;
    private final Worker worker;
    private volatile long lastDone;

    public Printer(
            Spool spool,
            JobRenderer renderer,
            @Nullable Forwarder forwarder,
            Retention retention,
            Consumer<String> log) {
        this.spool = spool;
        this.renderer = renderer;
        this.forwarder = forwarder;
        this.retention = retention;
        this.log = log;
        this.worker = new Worker("platen-printer", this::printNext, log);
    }

    public void start() {
        worker.start();
        if (forwarder != null) {
            forwarder.start();
        }
    }

    public void jobArrived() {
        worker.wake();
    }

    /** How many jobs are not rendered yet. */
    public int waiting() {
        return (int) spool.after(lastDone).stream()
                .filter(job -> job.outcome().isEmpty())
                .count();
    }

    private boolean printNext() throws IOException {
        spool.prune(Instant.now().minus(retention.age()), retention.jobs());
        for (SpooledJob job : spool.after(lastDone)) {
            if (job.outcome().isEmpty()) {
                print(job);
                return true;
            }
            lastDone = job.id();
        }
        return false;
    }

    private void print(SpooledJob job) throws IOException {
        try {
            JobRenderer.Rendered rendered = renderer.render(job, spool.memory());
            if (worker.isStopping()) {
                return;
            }
            Report report = rendered.report();
            spool.complete(job, report, rendered.memory());
            log.accept("job " + job.id() + " from " + job.ticket().client() + ": " + report.status() + ", "
                    + report.pages() + (report.pages() == 1 ? " page" : " pages"));
        } catch (IOException e) {
            throw new IOException("job " + job.id() + " could not be written to the spool: " + e.getMessage(), e);
        }
        if (forwarder != null) {
            forwarder.jobRendered();
        }
    }

    @Override
    public void close() {
        worker.stop();
    }
}

package dev.platen.server.internal.http;

import dev.platen.JobRefusedException;
import dev.platen.inspect.Inspection;
import dev.platen.server.internal.printer.JobRenderer;
import dev.platen.server.internal.printer.Watchdog;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Holds the jobs that are answered at once to their limits: of size, of time, and of how many run side by side. */
public final class PreviewRunner {
    /** A preview is held in memory, so that a failure can still be answered with an error. */
    private static final long MAX_IN_MEMORY = 64L << 20;

    private static final int WAIT_SECONDS = 30;

    /** Something that is found out about a job. */
    interface Work<T> {
        T on(InputStream job) throws IOException;
    }

    /** Turns a job into a document. */
    interface Renderer {
        void render(InputStream job, OutputStream out) throws IOException;
    }

    private final long maxJobSize;
    private final Watchdog watchdog;
    private final Duration timeout;
    private final Semaphore turns =
            new Semaphore(Math.max(2, Runtime.getRuntime().availableProcessors()), true);

    public PreviewRunner(long maxJobSize, Watchdog watchdog, Duration timeout) {
        this.maxJobSize = Math.min(maxJobSize, MAX_IN_MEMORY);
        this.watchdog = watchdog;
        this.timeout = timeout;
    }

    /** The job in a request's body, if it is within this size and the server's own limit. */
    BoundedBuffer receive(Exchange exchange, long maxSize) throws IOException {
        BoundedBuffer job = jobBuffer(maxSize);
        String length = exchange.header("Content-Length");
        job.check(length != null && length.matches("\\d{1,18}") ? Long.parseLong(length) : 0);
        JobUpload.copy(exchange, job);
        return job;
    }

    /** An empty buffer for a job of at most this size, and of no more than the server's own limit. */
    BoundedBuffer jobBuffer(long maxSize) {
        long size = Math.min(maxSize, maxJobSize);
        return new BoundedBuffer(size, "the job is larger than " + size + " bytes");
    }

    byte[] render(BoundedBuffer job, Renderer renderer) throws IOException {
        return run(job, in -> {
            BoundedBuffer out = new BoundedBuffer(
                    MAX_IN_MEMORY,
                    "the output is larger than " + MAX_IN_MEMORY + " bytes; ask for one page, or use platen render");
            renderer.render(in, out);
            return out.toByteArray();
        });
    }

    <T> T run(BoundedBuffer job, Work<T> work) throws IOException {
        awaitTurn();
        Watchdog.Deadline deadline = watchdog.allow(timeout);
        try (deadline) {
            return work.on(job.contents());
        } catch (IOException | JobRefusedException e) {
            if (deadline.hasPassed()) {
                throw new HttpError(503, "too-slow", JobRenderer.tooSlow(timeout));
            } else if (e instanceof JobRefusedException refusal) {
                throw new HttpError(422, "refused", refusal.diagnostic().message())
                        .with("diagnostic", Inspection.toTree(refusal.diagnostic()));
            }
            throw e;
        } finally {
            turns.release();
        }
    }

    private void awaitTurn() {
        try {
            if (turns.tryAcquire(WAIT_SECONDS, TimeUnit.SECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw new HttpError(503, "busy", "the server is busy with other previews; try again");
    }
}

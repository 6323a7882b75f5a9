package dev.platen.server.internal.http;

import dev.platen.JobRefusedException;
import dev.platen.Platen;
import dev.platen.inspect.Inspection;
import dev.platen.inspect.Inspector;
import dev.platen.server.internal.printer.JobRenderer;
import dev.platen.server.internal.printer.Watchdog;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Renders and inspects the job in a request. Each runs on a fresh printer, and never sees the spool or its memory. */
public final class PreviewRoutes {
    /** A preview is held in memory, so that a failure can still be answered with an error. */
    private static final long LARGEST_IN_MEMORY = 64L << 20;

    private static final int MOST_PAGES_DESCRIBED = 100;
    private static final int WAIT_SECONDS = 30;

    private interface Work<T> {
        T on(InputStream job) throws IOException;
    }

    private final Platen platen;
    private final long maxJobSize;
    private final Watchdog watchdog;
    private final Duration timeout;
    private final Semaphore turns =
            new Semaphore(Math.max(2, Runtime.getRuntime().availableProcessors()), true);

    public PreviewRoutes(Platen platen, long maxJobSize, Watchdog watchdog, Duration timeout) {
        this.platen = platen;
        this.maxJobSize = Math.min(maxJobSize, LARGEST_IN_MEMORY);
        this.watchdog = watchdog;
        this.timeout = timeout;
    }

    public void register(Router router) {
        router.post("/api/render", (exchange, path) -> render(exchange));
        router.post("/api/inspect", (exchange, path) -> inspect(exchange));
    }

    private void render(Exchange exchange) throws IOException {
        BoundedBuffer upload = receive(exchange);
        RenderRequest request = new RenderRequest(exchange, platen);
        byte[] document = withJob(upload, job -> {
            BoundedBuffer out = new BoundedBuffer(
                    LARGEST_IN_MEMORY,
                    "the output is larger than " + LARGEST_IN_MEMORY
                            + " bytes; ask for one page, or use platen render");
            request.render(job, out);
            return out.toByteArray();
        });
        exchange.send(200, request.mediaType(), document);
    }

    private void inspect(Exchange exchange) throws IOException {
        BoundedBuffer upload = receive(exchange);
        OptionalLong page = exchange.number("page");
        Inspector inspector = Inspector.of(platen)
                .withPages(number -> page.isPresent() ? number == page.getAsLong() : number <= MOST_PAGES_DESCRIBED);
        exchange.sendJson(200, withJob(upload, inspector::inspect).toTree());
    }

    private BoundedBuffer receive(Exchange exchange) throws IOException {
        BoundedBuffer job = new BoundedBuffer(maxJobSize, "the job is larger than " + maxJobSize + " bytes");
        String length = exchange.header("Content-Length");
        job.check(length != null && length.matches("\\d{1,18}") ? Long.parseLong(length) : 0);
        JobUpload.copy(exchange, job);
        return job;
    }

    private <T> T withJob(BoundedBuffer job, Work<T> work) throws IOException {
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

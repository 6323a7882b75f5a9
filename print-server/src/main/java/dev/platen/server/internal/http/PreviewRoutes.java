package dev.platen.server.internal.http;

import dev.platen.JobRefusedException;
import dev.platen.Platen;
import dev.platen.form.FieldDiagnostic;
import dev.platen.inspect.Inspection;
import dev.platen.inspect.Inspector;
import dev.platen.inspect.Tokenizer;
import dev.platen.server.internal.printer.JobRenderer;
import dev.platen.server.internal.printer.Watchdog;
import dev.platen.server.internal.queue.Queues;
import dev.platen.spi.Token;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Renders and inspects the job in a request, on a fresh printer or on a copy of a queue's. Whatever the job stores or
 * deletes is forgotten afterwards.
 */
public final class PreviewRoutes {
    /** A preview is held in memory, so that a failure can still be answered with an error. */
    private static final long MAX_IN_MEMORY = 64L << 20;

    /** The largest job that the page edits, and so the largest that needs tokens. */
    private static final long MAX_EDITABLE = 1 << 20;

    /** The page asks for the tokens after each pause in typing, and this many are about 4 MB of JSON. */
    private static final int MAX_TOKENS = 50_000;

    private static final int MAX_PAGES_DESCRIBED = 100;
    private static final int WAIT_SECONDS = 30;

    private record Preview(Exchange exchange, BoundedBuffer job, Platen printer) {}

    private interface Work<T> {
        T on(InputStream job) throws IOException;
    }

    private final Platen platen;
    private final Queues queues;
    private final long maxJobSize;
    private final Watchdog watchdog;
    private final Duration timeout;
    private final Semaphore turns =
            new Semaphore(Math.max(2, Runtime.getRuntime().availableProcessors()), true);

    public PreviewRoutes(Platen platen, Queues queues, long maxJobSize, Watchdog watchdog, Duration timeout) {
        this.platen = platen;
        this.queues = queues;
        this.maxJobSize = Math.min(maxJobSize, MAX_IN_MEMORY);
        this.watchdog = watchdog;
        this.timeout = timeout;
    }

    public void register(Router router) {
        router.post("/api/render", (exchange, path) -> render(receive(exchange, maxJobSize)));
        router.post("/api/inspect", (exchange, path) -> inspect(receive(exchange, maxJobSize)));
        router.post("/api/forms", (exchange, path) -> listForms(receive(exchange, maxJobSize)));
        router.post("/api/tokens", (exchange, path) -> tokenize(receive(exchange, Math.min(maxJobSize, MAX_EDITABLE))));
    }

    /** The job comes first, because a form upload may have parameters after it. */
    private Preview receive(Exchange exchange, long maxSize) throws IOException {
        BoundedBuffer job = new BoundedBuffer(maxSize, "the job is larger than " + maxSize + " bytes");
        String length = exchange.header("Content-Length");
        job.check(length != null && length.matches("\\d{1,18}") ? Long.parseLong(length) : 0);
        JobUpload.copy(exchange, job);
        String queue = exchange.query().get("queue");
        Platen printer =
                queue == null ? platen : QueueRoutes.named(queues, queue).withMemory();
        return new Preview(exchange, job, PreviewOptions.apply(exchange, printer));
    }

    private void render(Preview preview) throws IOException {
        RenderRequest request = new RenderRequest(preview.exchange(), preview.printer());
        byte[] document = withJob(preview.job(), job -> {
            BoundedBuffer out = new BoundedBuffer(
                    MAX_IN_MEMORY,
                    "the output is larger than " + MAX_IN_MEMORY + " bytes; ask for one page, or use platen render");
            request.render(job, out);
            return out.toByteArray();
        });
        preview.exchange().send(200, request.mediaType(), document);
    }

    private void inspect(Preview preview) throws IOException {
        OptionalLong page = preview.exchange().number("page");
        Inspector inspector = Inspector.of(preview.printer())
                .withPages(number -> page.isPresent() ? number == page.getAsLong() : number <= MAX_PAGES_DESCRIBED);
        preview.exchange()
                .sendJson(200, withJob(preview.job(), inspector::inspect).toTree());
    }

    private void listForms(Preview preview) throws IOException {
        long page = preview.exchange().number("page").orElse(1);
        FillRequest fill = new FillRequest(preview.exchange().query());
        Map<String, Object> answer = withJob(preview.job(), job -> {
            JobForms forms = JobForms.read(preview.printer(), job, page);
            List<Map<String, Object>> diagnostics = new ArrayList<>();
            if (fill.isPresent()) {
                fill.fill(forms, finding -> diagnostics.add(describe(finding)));
            }
            return Map.of("forms", forms.describe(), "diagnostics", diagnostics);
        });
        preview.exchange().sendJson(200, answer);
    }

    private void tokenize(Preview preview) throws IOException {
        List<Token> tokens = withJob(preview.job(), job -> Tokenizer.tokenize(preview.printer(), job.readAllBytes()));
        List<Map<String, Object>> described =
                tokens.stream().limit(MAX_TOKENS).map(PreviewRoutes::describe).toList();
        preview.exchange().sendJson(200, Map.of("tokens", described, "complete", tokens.size() <= MAX_TOKENS));
    }

    private static Map<String, Object> describe(FieldDiagnostic finding) {
        Map<String, Object> entry = new LinkedHashMap<>(Inspection.toTree(finding.diagnostic()));
        entry.put("field", finding.field());
        return entry;
    }

    private static Map<String, Object> describe(Token token) {
        String kind = token.kind().name().toLowerCase(Locale.ROOT);
        return Map.of("start", token.start(), "end", token.end(), "kind", kind, "name", token.name());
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

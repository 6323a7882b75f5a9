package dev.platen.server.internal.http;

import dev.platen.Platen;
import dev.platen.form.FieldDiagnostic;
import dev.platen.inspect.Inspection;
import dev.platen.inspect.Inspector;
import dev.platen.inspect.Tokenizer;
import dev.platen.server.internal.queue.Queues;
import dev.platen.spi.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;

/**
 * Renders and inspects the job in a request, on a fresh printer or on a copy of a queue's. Whatever the job stores or
 * deletes is forgotten afterwards.
 */
public final class PreviewRoutes {
    /** The largest job that the page edits, and so the largest that needs tokens. */
    private static final long MAX_EDITABLE = 1 << 20;

    /** The page asks for the tokens after each pause in typing, and this many are about 4 MB of JSON. */
    private static final int MAX_TOKENS = 50_000;

    private static final int MAX_PAGES_DESCRIBED = 100;

    private record Preview(Exchange exchange, BoundedBuffer job, Platen printer) {}

    private final Platen platen;
    private final Queues queues;
    private final PreviewRunner runner;

    public PreviewRoutes(Platen platen, Queues queues, PreviewRunner runner) {
        this.platen = platen;
        this.queues = queues;
        this.runner = runner;
    }

    public void register(Router router) {
        router.post("/api/render", (exchange, path) -> render(receive(exchange, Long.MAX_VALUE)));
        router.post("/api/inspect", (exchange, path) -> inspect(receive(exchange, Long.MAX_VALUE)));
        router.post("/api/forms", (exchange, path) -> listForms(receive(exchange, Long.MAX_VALUE)));
        router.post("/api/tokens", (exchange, path) -> tokenize(receive(exchange, MAX_EDITABLE)));
    }

    /** The job comes first, because a form upload may have parameters after it. */
    private Preview receive(Exchange exchange, long maxSize) throws IOException {
        BoundedBuffer job = runner.receive(exchange, maxSize);
        String queue = exchange.query().get("queue");
        Platen printer =
                queue == null ? platen : QueueRoutes.named(queues, queue).withMemory();
        return new Preview(exchange, job, PreviewOptions.apply(exchange, printer));
    }

    private void render(Preview preview) throws IOException {
        RenderRequest request = new RenderRequest(preview.exchange(), preview.printer());
        preview.exchange().send(200, request.mediaType(), runner.render(preview.job(), request::render));
    }

    private void inspect(Preview preview) throws IOException {
        OptionalLong page = preview.exchange().number("page");
        Inspector inspector = Inspector.of(preview.printer())
                .withPages(number -> page.isPresent() ? number == page.getAsLong() : number <= MAX_PAGES_DESCRIBED);
        preview.exchange()
                .sendJson(200, runner.run(preview.job(), inspector::inspect).toTree());
    }

    private void listForms(Preview preview) throws IOException {
        long page = preview.exchange().number("page").orElse(1);
        FillRequest fill = new FillRequest(preview.exchange().query());
        Map<String, Object> answer = runner.run(preview.job(), job -> {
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
        List<Token> tokens =
                runner.run(preview.job(), job -> Tokenizer.tokenize(preview.printer(), job.readAllBytes()));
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
}

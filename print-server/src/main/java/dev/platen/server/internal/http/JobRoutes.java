package dev.platen.server.internal.http;

import dev.platen.server.internal.printer.Printer;
import dev.platen.server.internal.spool.Spool;
import dev.platen.server.internal.spool.SpooledJob;
import dev.platen.server.internal.spool.Ticket;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The routes that show the printer and its jobs. None changes anything. */
public final class JobRoutes {
    private static final String JOB = "/api/jobs/(\\d{1,18})";

    /** A program often asks for the PDF as soon as its job is acknowledged. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private record Download(String file, String type, String disposition, String extension) {}

    private static final Map<String, Download> DOWNLOADS = Map.of(
            "pdf", new Download(SpooledJob.PDF, "application/pdf", "inline", "pdf"),
            "thumbnail", new Download(SpooledJob.THUMBNAIL, "image/png", "inline", "png"),
            "report", new Download(SpooledJob.REPORT, Exchange.JSON_TYPE, "inline", "json"),
            "data", new Download(SpooledJob.DATA, "application/octet-stream", "attachment", "prn"));

    private final Spool spool;
    private final Printer printer;
    private final int rawPort;
    private final int lpdPort;

    public JobRoutes(Spool spool, Printer printer, int rawPort, int lpdPort) {
        this.spool = spool;
        this.printer = printer;
        this.rawPort = rawPort;
        this.lpdPort = lpdPort;
    }

    public void register(Router router) {
        router.get(
                "/health",
                (exchange, path) -> exchange.sendJson(200, Map.of("status", "ok", "waiting", printer.waiting())));
        router.get("/api/printer", (exchange, path) -> exchange.sendJson(200, describePrinter()));
        router.get("/api/jobs", (exchange, path) -> list(exchange));
        router.get(JOB, (exchange, path) -> exchange.sendJson(200, describe(job(path.group(1)))));
        DOWNLOADS.forEach((name, download) ->
                router.get(JOB + "/" + name, (exchange, path) -> send(exchange, job(path.group(1)), download)));
    }

    private Map<String, Object> describePrinter() {
        List<Map<String, String>> memory = spool.memory().items().stream()
                .map(item -> Map.of("dialect", item.dialect(), "kind", item.kind(), "name", item.name()))
                .toList();
        return Map.of("rawPort", rawPort, "lpdPort", lpdPort, "memory", memory);
    }

    private void list(Exchange exchange) throws IOException {
        long before = exchange.number("before").orElse(Long.MAX_VALUE);
        long limit = exchange.number("limit").orElse(Long.MAX_VALUE);
        exchange.sendJson(
                200,
                Map.of(
                        "jobs",
                        spool.before(before).stream()
                                .limit(limit)
                                .map(JobRoutes::describe)
                                .toList()));
    }

    private SpooledJob job(String id) {
        return spool.job(Long.parseLong(id)).orElseThrow(() -> HttpError.notFound("there is no job " + id));
    }

    private static Map<String, Object> describe(SpooledJob job) {
        Ticket ticket = job.ticket();
        SpooledJob.Outcome outcome = job.outcome().orElse(new SpooledJob.Outcome("queued", 0, ""));
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("id", job.id());
        entry.put("name", ticket.name().isEmpty() ? outcome.name() : ticket.name());
        entry.put("status", outcome.status());
        entry.put("pages", outcome.pages());
        entry.put("copies", ticket.copies());
        entry.put("bytes", ticket.bytes());
        entry.put("received", ticket.received());
        entry.put("protocol", ticket.protocol());
        entry.put("client", ticket.client());
        entry.put("user", ticket.user());
        job.delivery()
                .ifPresent(delivery -> entry.put(
                        "forward",
                        Map.of(
                                "status",
                                delivery.isPending() ? "pending" : "sent",
                                "attempts",
                                delivery.attempts(),
                                "error",
                                delivery.error())));
        return entry;
    }

    private static void send(Exchange exchange, SpooledJob job, Download download) throws IOException {
        if (!download.file().equals(SpooledJob.DATA) && !job.awaitOutcome(PATIENCE)) {
            throw new HttpError(409, "queued", "job " + job.id() + " is not rendered yet");
        }
        try {
            exchange.setHeader(
                    "Content-Disposition",
                    download.disposition() + "; filename=\"job-" + job.id() + "." + download.extension() + "\"");
            exchange.sendFile(download.type(), job.file(download.file()));
        } catch (NoSuchFileException e) {
            exchange.setHeader("Content-Disposition", "inline");
            throw HttpError.notFound("job " + job.id() + " has no " + download.file() + "; its report says why");
        }
    }
}

package dev.platen.server.internal.http;

import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.queue.JobActions;
import dev.platen.server.internal.queue.PrintQueue;
import dev.platen.server.internal.queue.Queues;
import dev.platen.server.internal.queue.Refusal;
import dev.platen.server.internal.spool.Route;
import dev.platen.server.internal.spool.Spool;
import dev.platen.server.internal.spool.SpooledJob;
import dev.platen.server.internal.spool.Ticket;
import dev.platen.server.internal.spool.Upload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.MatchResult;
import java.util.stream.Stream;

/** The routes that take jobs, show them and act on them. */
public final class JobRoutes {
    private static final String JOB = "/api/jobs/(\\d{1,18})";

    /** A program often asks for the PDF as soon as its job is acknowledged. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /** Each copy is a connection to the printer, so a mistyped number would keep it busy for days. */
    private static final int MAX_COPIES = 999;

    /** Names and users stay in memory for every job. */
    private static final int MAX_NAME_LENGTH = 255;

    private record Download(String file, String type, String disposition, String extension) {}

    private static final Map<String, Download> DOWNLOADS = Map.of(
            "pdf", new Download(SpooledJob.PDF, "application/pdf", "inline", "pdf"),
            "thumbnail", new Download(SpooledJob.THUMBNAIL, "image/png", "inline", "png"),
            "text", new Download(SpooledJob.TEXT, "text/plain; charset=utf-8", "inline", "txt"),
            "report", new Download(SpooledJob.REPORT, Exchange.JSON_TYPE, "inline", "json"),
            "data", new Download(SpooledJob.DATA, "application/octet-stream", "attachment", "prn"),
            "context", new Download(SpooledJob.CONTEXT, "application/octet-stream", "attachment", "context.prn"));

    /** The files that are there before a job is rendered. */
    private static final Set<String> RECEIVED = Set.of(SpooledJob.DATA, SpooledJob.CONTEXT);

    private final Spool spool;
    private final Queues queues;
    private final JobActions actions;

    public JobRoutes(Spool spool, Queues queues, JobActions actions) {
        this.spool = spool;
        this.queues = queues;
        this.actions = actions;
    }

    public void register(Router router) {
        router.get("/api/jobs", (exchange, path) -> list(exchange));
        router.post("/api/jobs", (exchange, path) -> created(exchange, receive(exchange)));
        router.get(JOB, (exchange, path) -> show(exchange, job(path)));
        router.post(JOB + "/cancel", (exchange, path) -> cancel(exchange, job(path)));
        router.post(JOB + "/send", (exchange, path) -> sendAgain(exchange, job(path)));
        router.post(JOB + "/render", (exchange, path) -> renderAgain(exchange, job(path)));
        DOWNLOADS.forEach((name, download) ->
                router.get(JOB + "/" + name, (exchange, path) -> send(exchange, job(path), download)));
    }

    private SpooledJob job(MatchResult path) {
        return spool.job(Long.parseLong(path.group(1)))
                .orElseThrow(() -> HttpError.notFound("there is no job " + path.group(1)));
    }

    private void list(Exchange exchange) throws IOException {
        AtomicLong withoutText = new AtomicLong();
        Stream<SpooledJob> found = JobSearch.find(exchange, spool, withoutText::incrementAndGet);
        Map<String, Object> answer = new LinkedHashMap<>();
        answer.put("jobs", found.map(job -> JobJson.describe(job, actions)).iterator());
        // The search runs while the list is written, so the count has to come after it.
        answer.put("withoutText", withoutText);
        exchange.sendJsonAsItComes(answer);
    }

    private void show(Exchange exchange, SpooledJob job) throws IOException {
        exchange.sendJson(200, JobJson.describe(job, actions));
    }

    private void created(Exchange exchange, SpooledJob job) throws IOException {
        exchange.setHeader("Location", "/api/jobs/" + job.id());
        exchange.sendJson(201, JobJson.describe(job, actions));
    }

    private SpooledJob receive(Exchange exchange) throws IOException {
        try (Upload upload = spool.receive()) {
            String fileName;
            try {
                fileName = JobUpload.copy(exchange, upload.asStream(queues.first()::checkSize))
                        .fileName();
            } catch (Refusal e) {
                throw new HttpError(413, "too-large", Log.reason(e));
            }
            long copies = exchange.number("copies").orElse(1);
            if (upload.size() == 0) {
                throw HttpError.badRequest("the request holds no job; send it as the body");
            } else if (copies > MAX_COPIES) {
                throw HttpError.badRequest("copies is at most " + MAX_COPIES);
            }
            PrintQueue queue = queueWithRoom(exchange, queues.first().name());
            String name = shortText(exchange, "name", fileName);
            String user = shortText(exchange, "user", "");
            return queue.submit(
                    upload,
                    new Ticket(
                            Ticket.now(),
                            "http",
                            exchange.client(),
                            name,
                            user,
                            (int) copies,
                            upload.size(),
                            queue.name(),
                            "",
                            "",
                            0));
        }
    }

    private static String shortText(Exchange exchange, String parameter, String otherwise) {
        String text = exchange.query().getOrDefault(parameter, otherwise);
        if (text.length() > MAX_NAME_LENGTH) {
            throw HttpError.badRequest(parameter + " has more than " + MAX_NAME_LENGTH + " characters");
        }
        return text;
    }

    private PrintQueue queueWithRoom(Exchange exchange, String otherwise) {
        PrintQueue queue = QueueRoutes.named(queues, exchange.query().getOrDefault("queue", otherwise));
        try {
            queue.checkRoom();
            return queue;
        } catch (Refusal e) {
            exchange.setHeader("Retry-After", "1");
            throw new HttpError(503, "queue-full", Log.reason(e));
        }
    }

    private void cancel(Exchange exchange, SpooledJob job) throws IOException {
        if (!actions.cancel(job)) {
            throw notPossible(job, "is finished, so there is nothing to cancel");
        }
        show(exchange, job);
    }

    private void sendAgain(Exchange exchange, SpooledJob job) throws IOException {
        String to = exchange.query().get("to");
        Route only = to == null
                ? null
                : Stream.of(Route.values())
                        .filter(route -> route.key().equals(to))
                        .findFirst()
                        .orElseThrow(() -> HttpError.badRequest("to is forward or deliver, not '" + to + "'"));
        if (!actions.sendAgain(job, only)) {
            throw notPossible(job, "is still on its way, or was never meant for that destination");
        }
        show(exchange, job);
    }

    private void renderAgain(Exchange exchange, SpooledJob job) throws IOException {
        if (job.outcome().isEmpty()) {
            throw notPossible(job, "is not rendered yet");
        } else if (!Files.exists(job.file(SpooledJob.DATA))) {
            throw notPossible(job, "has lost its data from the spool");
        }
        created(
                exchange,
                actions.renderAgain(job, queueWithRoom(exchange, job.ticket().queue())));
    }

    private static HttpError notPossible(SpooledJob job, String why) {
        return new HttpError(409, "not-possible", "job " + job.id() + " " + why);
    }

    private static void send(Exchange exchange, SpooledJob job, Download download) throws IOException {
        if (!RECEIVED.contains(download.file()) && !job.awaitOutcome(PATIENCE)) {
            throw new HttpError(409, "queued", "job " + job.id() + " is not rendered yet");
        }
        HttpError missing =
                HttpError.notFound("job " + job.id() + " has no " + download.file() + "; its report says why");
        // A job that failed or was cancelled may for a moment still have the files that it began.
        if (job.pages() == 0
                && !RECEIVED.contains(download.file())
                && !download.file().equals(SpooledJob.REPORT)) {
            throw missing;
        }
        try {
            exchange.setHeader(
                    "Content-Disposition",
                    download.disposition() + "; filename=\"job-" + job.id() + "." + download.extension() + "\"");
            exchange.sendFile(download.type(), job.file(download.file()));
        } catch (NoSuchFileException e) {
            exchange.setHeader("Content-Disposition", "inline");
            throw missing;
        }
    }
}

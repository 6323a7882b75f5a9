package dev.platen.server.internal.http;

import dev.platen.server.internal.monitor.Health;
import dev.platen.server.internal.monitor.Metrics;
import dev.platen.server.internal.monitor.Problem;
import dev.platen.server.internal.queue.PrintQueue;
import dev.platen.server.internal.queue.Queues;
import dev.platen.server.internal.spool.Spool;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The routes that monitoring systems ask. */
public final class MonitorRoutes {
    private final Health health;
    private final Metrics metrics;
    private final Queues queues;

    public MonitorRoutes(Health health, Metrics metrics, Queues queues, Spool spool) {
        this.health = health;
        this.metrics = metrics;
        this.queues = queues;
        Map<String, PrintQueue> byName =
                queues.all().stream().collect(Collectors.toMap(PrintQueue::name, queue -> queue));
        metrics.gauge("platen_waiting_jobs", "Jobs that are not rendered yet", byName, PrintQueue::waiting);
        metrics.gauge("platen_unsent_jobs", "Jobs still to be sent, once for each route", byName, PrintQueue::unsent);
        metrics.gauge("platen_spool_jobs", "Jobs in the spool", spool::size);
        metrics.gauge("platen_spool_free_bytes", "Room on the spool's disk", spool::freeBytes);
        metrics.gauge(
                "platen_problems",
                "Problems that /health lists",
                () -> health.problems().size());
    }

    public void register(Router router) {
        router.get("/health", (exchange, path) -> sendHealth(exchange));
        router.get("/metrics", (exchange, path) -> exchange.send(200, Metrics.MEDIA_TYPE, metrics.scrape()));
    }

    /** A printer that is off gives no 503, since a supervisor would restart a server that is taking jobs well. */
    private void sendHealth(Exchange exchange) throws IOException {
        List<Problem> problems = health.problems();
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("status", Health.status(problems));
        body.put("waiting", queues.waiting());
        body.put("problems", problems.stream().map(Problem::message).toList());
        exchange.sendJson(problems.stream().anyMatch(Problem::isFailure) ? 503 : 200, body);
    }
}

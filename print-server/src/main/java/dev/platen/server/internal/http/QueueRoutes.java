package dev.platen.server.internal.http;

import dev.platen.PrinterMemory;
import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.monitor.Problem;
import dev.platen.server.internal.queue.PrintQueue;
import dev.platen.server.internal.queue.Queues;
import dev.platen.server.internal.spool.Route;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The routes that show the queues and their printer memory. */
public final class QueueRoutes {
    private static final String QUEUE = "/api/queues/([^/]+)";
    private static final String ITEM = QUEUE + "/memory/([^/]+)/([^/]+)/([^/]*)";

    /** Where jobs come in: the LPD port, and by the name of a queue its raw port and its watched folder. */
    public record Inputs(int lpdPort, Map<String, Integer> rawPorts, Map<String, Path> watchedFolders) {}

    private final Queues queues;
    private final Inputs inputs;
    private final Log log;

    public QueueRoutes(Queues queues, Inputs inputs, Log log) {
        this.queues = queues;
        this.inputs = inputs;
        this.log = log;
    }

    public void register(Router router) {
        router.get("/api/printer", (exchange, path) -> exchange.sendJson(200, describePrinter()));
        router.get(
                "/api/queues",
                (exchange, path) -> exchange.sendJson(
                        200,
                        Map.of(
                                "queues",
                                queues.all().stream().map(this::describe).toList())));
        router.get(QUEUE, (exchange, path) -> exchange.sendJson(200, describe(named(queues, path.group(1)))));
        router.get(
                ITEM,
                (exchange, path) -> exchange.send(
                        200, "application/octet-stream", item(path).definition()));
        router.delete(ITEM, this::delete);
    }

    static PrintQueue named(Queues queues, String name) {
        return queues.named(name)
                .orElseThrow(() -> HttpError.notFound("there is no queue '" + name + "'; choose from "
                        + queues.all().stream().map(PrintQueue::name).collect(Collectors.joining(", "))));
    }

    private PrinterMemory.Item item(MatchResult path) {
        List<String> wanted = Stream.of(path.group(2), path.group(3), path.group(4))
                .map(part -> URLDecoder.decode(part.replace("+", "%2B"), StandardCharsets.UTF_8))
                .toList();
        return named(queues, path.group(1)).memory().items().stream()
                .filter(item -> keyOf(item).equals(wanted))
                .findFirst()
                .orElseThrow(() -> HttpError.notFound("the queue's memory has no " + String.join(" ", wanted)));
    }

    private static List<String> keyOf(PrinterMemory.Item item) {
        return List.of(item.dialect(), item.kind(), item.name());
    }

    private void delete(Exchange exchange, MatchResult path) throws IOException {
        PrintQueue queue = named(queues, path.group(1));
        PrinterMemory.Item item = item(path);
        queue.memory().delete(item);
        log.info(item + " deleted from the memory of queue " + queue.name() + " on request");
        exchange.sendJson(200, describe(queue));
    }

    private Map<String, Object> describePrinter() {
        PrintQueue first = queues.first();
        int rawPort = inputs.rawPorts().getOrDefault(first.name(), -1);
        return Map.of("rawPort", rawPort, "lpdPort", inputs.lpdPort(), "memory", describeMemory(first));
    }

    private Map<String, @Nullable Object> describe(PrintQueue queue) {
        Map<String, @Nullable Object> entry = new LinkedHashMap<>();
        entry.put("name", queue.name());
        entry.put("rawPort", inputs.rawPorts().get(queue.name()));
        entry.put("watch", Objects.toString(inputs.watchedFolders().get(queue.name()), null));
        for (Route route : Route.values()) {
            entry.put(route.key(), queue.destination(route).orElse(null));
        }
        entry.put("waiting", queue.waiting());
        entry.put("unsent", queue.unsent());
        entry.put("problems", queue.problems().stream().map(Problem::message).toList());
        entry.put("memory", describeMemory(queue));
        return entry;
    }

    private static List<Map<String, Object>> describeMemory(PrintQueue queue) {
        return queue.memory().items().stream()
                .map(item -> Map.<String, Object>of(
                        "dialect", item.dialect(),
                        "kind", item.kind(),
                        "name", item.name(),
                        "bytes", item.definition().length,
                        "url", urlOf(queue, item)))
                .toList();
    }

    private static String urlOf(PrintQueue queue, PrinterMemory.Item item) {
        return keyOf(item).stream()
                .map(part -> URLEncoder.encode(part, StandardCharsets.UTF_8).replace("+", "%20"))
                .collect(Collectors.joining("/", "/api/queues/" + queue.name() + "/memory/", ""));
    }
}

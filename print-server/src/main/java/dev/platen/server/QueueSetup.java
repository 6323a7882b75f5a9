package dev.platen.server;

import dev.platen.Platen;
import dev.platen.arrange.Arrangement;
import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.queue.FolderWatcher;
import dev.platen.server.internal.queue.PrintQueue;
import dev.platen.server.internal.queue.QueueContext;
import dev.platen.server.internal.queue.Queues;
import dev.platen.server.internal.send.Destination;
import dev.platen.server.internal.send.FolderDestination;
import dev.platen.server.internal.send.NamePattern;
import dev.platen.server.internal.send.PrinterDestination;
import dev.platen.server.internal.spool.Route;
import dev.platen.server.internal.spool.Ticket;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Checks that the options of a server's queues go together, and makes the queues and their folder watchers. */
final class QueueSetup {
    /** A printer that closes at all does so as soon as it has read the job. Each job waits this long for one that never does. */
    private static final Duration CONFIRM_TIMEOUT = Duration.ofSeconds(5);

    /** Longer than the pauses of a copy over a local network, and short enough for someone who waits for the label. */
    private static final Duration WATCH_SETTLE = Duration.ofSeconds(3);

    private final List<QueueOptions> queues;
    private final List<PrinterDestination> printers = new ArrayList<>();
    private final Map<Path, Object> namingLocks = new HashMap<>();

    /** @throws IllegalArgumentException if queues clash, or a folder would feed the server its own files */
    QueueSetup(List<QueueOptions> queues, Path spool) {
        this.queues = queues;
        Set<String> claimed = new HashSet<>();
        for (QueueOptions queue : queues) {
            claim(claimed, "the name " + queue.name.toLowerCase(Locale.ROOT));
            if (queue.rawPort != null && queue.rawPort != 0) {
                claim(claimed, "the raw port " + queue.rawPort);
            }
            if (queue.watch != null) {
                claim(claimed, "the watched folder " + real(queue.watch));
                checkWatched(queue.watch);
            }
            for (Path folder : Stream.of(queue.watch, queue.deliver)
                    .filter(Objects::nonNull)
                    .toList()) {
                if (real(folder).startsWith(real(spool))) {
                    throw new IllegalArgumentException(folder + " is within the spool; choose a folder outside it");
                }
            }
        }
    }

    private static void claim(Set<String> claimed, String what) {
        if (!claimed.add(what)) {
            throw new IllegalArgumentException("two queues have " + what);
        }
    }

    private void checkWatched(Path folder) {
        if (queues.stream()
                .anyMatch(queue -> queue.deliver != null && real(queue.deliver).equals(real(folder)))) {
            throw new IllegalArgumentException(
                    folder + " is both watched and delivered to, so each PDF would come back as a job");
        }
    }

    /** A folder without symbolic links, as far as it exists. */
    private static Path real(Path folder) {
        Path absolute = folder.toAbsolutePath().normalize();
        try {
            return absolute.toRealPath();
        } catch (IOException notThereYet) {
            Path parent = absolute.getParent();
            return parent == null ? absolute : real(parent).resolve(parent.relativize(absolute));
        }
    }

    Queues makeQueues(Platen platen, QueueContext context) throws IOException {
        List<PrintQueue> made = new ArrayList<>();
        for (QueueOptions queue : queues) {
            Platen printer = Objects.requireNonNullElse(queue.printer, platen);
            made.add(new PrintQueue(
                    queue.name,
                    printer,
                    arrangement(queue, printer, context.log()),
                    destinations(queue, context.log()),
                    queue.forward == null ? null : queue.forward.file(),
                    context));
        }
        Queues all = new Queues(made, context.spool());
        if (all.named(Ticket.DEFAULT_QUEUE).isEmpty()
                && !context.spool().readMemory(Ticket.DEFAULT_QUEUE).items().isEmpty()) {
            context.log()
                    .warning("no queue is named " + Ticket.DEFAULT_QUEUE
                            + ", so the forms and fonts that were stored under that name are not used");
        }
        return all;
    }

    /** Only a folder takes a job's documents one by one, so a queue with none has no use for a split. */
    private static Arrangement arrangement(QueueOptions queue, Platen printer, Log log) {
        Arrangement wanted = Objects.requireNonNullElse(queue.arrangement, Arrangement.NONE);
        if (queue.deliver != null) {
            wanted.check(printer.outputOptions());
            Objects.requireNonNullElse(queue.deliverName, NamePattern.DEFAULT).checkAgainst(wanted.split());
        } else if (wanted.split() != null) {
            log.warning("queue " + queue.name + " delivers to no folder, so its jobs are not split");
            return new Arrangement(null, wanted.layout());
        }
        return wanted;
    }

    private Map<Route, Destination> destinations(QueueOptions queue, Log log) {
        Map<Route, Destination> destinations = new EnumMap<>(Route.class);
        if (queue.forward != null) {
            PrinterDestination printer = new PrinterDestination(
                    queue.forward.target(), Objects.requireNonNullElse(queue.confirmTimeout, CONFIRM_TIMEOUT));
            printers.add(printer);
            destinations.put(Route.FORWARD, printer);
        }
        if (queue.deliver != null) {
            NamePattern pattern = Objects.requireNonNullElse(queue.deliverName, NamePattern.DEFAULT);
            Object lock = namingLocks.computeIfAbsent(real(queue.deliver), folder -> new Object());
            destinations.put(Route.DELIVER, new FolderDestination(make(queue.deliver, log), pattern, lock));
        }
        return destinations;
    }

    List<FolderWatcher> makeWatchers(Queues made, QueueContext context) {
        List<FolderWatcher> watchers = new ArrayList<>();
        for (QueueOptions queue : queues) {
            if (queue.watch != null) {
                watchers.add(new FolderWatcher(
                        make(queue.watch, context.log()),
                        Objects.requireNonNullElse(queue.watchSettle, WATCH_SETTLE),
                        made.named(queue.name).orElseThrow(),
                        context));
            }
        }
        return watchers;
    }

    /** A share that is away must not keep the other queues from starting. */
    private static Path make(Path folder, Log log) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            log.error("the folder " + folder + " could not be made", e);
        }
        return folder;
    }

    /** The raw ports that are asked for, by queue. */
    Map<String, Integer> rawPorts() {
        return byQueue(queue -> Optional.ofNullable(queue.rawPort));
    }

    Map<String, Path> watchedFolders() {
        return byQueue(queue -> Optional.ofNullable(queue.watch));
    }

    private <T> Map<String, T> byQueue(Function<QueueOptions, Optional<T>> option) {
        Map<String, T> values = new LinkedHashMap<>();
        queues.forEach(queue -> option.apply(queue).ifPresent(value -> values.put(queue.name, value)));
        return values;
    }

    /** Refuses to forward to one of the server's own ports. */
    void refuseLoop(InetSocketAddress own) throws IOException {
        for (PrinterDestination printer : printers) {
            printer.refuseLoop(own);
        }
    }
}

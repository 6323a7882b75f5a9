package dev.platen.server.internal.queue;

import dev.platen.server.internal.monitor.Problem;
import dev.platen.server.internal.spool.Spool;
import dev.platen.server.internal.spool.SpooledJob;
import java.io.Closeable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The queues of a server. Their names are matched in any case, since some hosts send only capitals. */
public final class Queues implements Closeable {
    private final Map<String, PrintQueue> byName = new LinkedHashMap<>();

    /** Unfinished jobs from a run that had a queue or a destination which this one lacks. */
    private final List<SpooledJob> stranded = new ArrayList<>();

    /** Gives each queue the jobs that an earlier run left unfinished. */
    public Queues(List<PrintQueue> queues, Spool spool) {
        queues.forEach(queue -> byName.put(queue.name().toLowerCase(Locale.ROOT), queue));
        for (SpooledJob job : spool.all()) {
            if (!job.isFinished()) {
                of(job).ifPresent(queue -> queue.update(job));
                if (isStranded(job)) {
                    stranded.add(job);
                }
            }
        }
    }

    private boolean isStranded(SpooledJob job) {
        PrintQueue queue = of(job).orElse(null);
        return queue == null
                ? !job.isFinished()
                : job.transfers().entrySet().stream()
                        .anyMatch(transfer -> transfer.getValue().outstanding()
                                && queue.destination(transfer.getKey()).isEmpty());
    }

    public void start() {
        all().forEach(PrintQueue::start);
    }

    public List<PrintQueue> all() {
        return List.copyOf(byName.values());
    }

    public PrintQueue first() {
        return byName.values().iterator().next();
    }

    public Optional<PrintQueue> named(String name) {
        return Optional.ofNullable(byName.get(name.toLowerCase(Locale.ROOT)));
    }

    public Optional<PrintQueue> of(SpooledJob job) {
        return named(job.ticket().queue());
    }

    /** The queue that an LPD host means. A server with one queue goes by any name. */
    public Optional<PrintQueue> forLpd(String name) {
        return byName.size() == 1 ? Optional.of(first()) : named(name);
    }

    /** How many jobs are not rendered yet, in all queues. */
    public int waiting() {
        return all().stream().mapToInt(PrintQueue::waiting).sum();
    }

    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        all().forEach(queue -> problems.addAll(queue.problems()));
        stranded.stream()
                .filter(this::isStranded)
                .collect(Collectors.groupingBy(job -> job.ticket().queue(), Collectors.counting()))
                .forEach((queue, count) -> problems.add(Problem.degraded("jobs of queue " + queue
                        + " wait for a queue or destination that is no longer configured: " + count)));
        return problems;
    }

    @Override
    public void close() {
        all().forEach(PrintQueue::close);
    }
}

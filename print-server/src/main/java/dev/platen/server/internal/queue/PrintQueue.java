package dev.platen.server.internal.queue;

import dev.platen.JobCode;
import dev.platen.JobRefusedException;
import dev.platen.JobResult;
import dev.platen.Platen;
import dev.platen.arrange.Arrangement;
import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.monitor.Problem;
import dev.platen.server.internal.monitor.Worker;
import dev.platen.server.internal.send.Destination;
import dev.platen.server.internal.send.Sender;
import dev.platen.server.internal.spool.Outcome;
import dev.platen.server.internal.spool.Report;
import dev.platen.server.internal.spool.Route;
import dev.platen.server.internal.spool.Spool;
import dev.platen.server.internal.spool.SpooledJob;
import dev.platen.server.internal.spool.Ticket;
import dev.platen.server.internal.spool.Transfer;
import dev.platen.server.internal.spool.Upload;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/**
 * One printer of the server. It renders its jobs one at a time in order of arrival, since each may use what the one
 * before it stored, and hands them to its senders. Its threads are its own, so it holds up no other queue.
 */
public final class PrintQueue implements Closeable {
    private final String name;
    private final QueueContext context;
    private final Spool spool;
    private final QueueMemory memory;
    private final Arrangement arrangement;
    private final Map<Route, Sender> senders;
    private final @Nullable String forwardName;
    private final Worker worker;
    private final NavigableMap<Long, SpooledJob> waiting = new ConcurrentSkipListMap<>();

    /** {@code forwardName} is the {@link JobOutput} file that is forwarded, if the queue forwards. */
    public PrintQueue(
            String name,
            Platen profile,
            Arrangement arrangement,
            Map<Route, Destination> destinations,
            @Nullable String forwardName,
            QueueContext context)
            throws IOException {
        this.name = name;
        this.context = context;
        this.spool = context.spool();
        this.memory = new QueueMemory(name, spool, profile);
        this.arrangement = arrangement;
        this.senders = new EnumMap<>(Route.class);
        destinations.forEach((route, destination) ->
                senders.put(route, new Sender(name, route, destination, spool, context.log(), context.metrics())));
        this.forwardName = forwardName;
        this.worker = new Worker("rendering queue " + name, this::renderNext, context.log());
    }

    void start() {
        worker.start();
        senders.values().forEach(Sender::start);
    }

    public String name() {
        return name;
    }

    public QueueMemory memory() {
        return memory;
    }

    /** The profile with its preloads and what jobs have stored. It is the same object until the memory changes. */
    public Platen withMemory() {
        return memory.printer();
    }

    /** The address or folder to which a route leads, if the queue has that route. */
    public Optional<String> destination(Route route) {
        return Optional.ofNullable(senders.get(route)).map(Sender::destinationName);
    }

    /** How many jobs are not rendered yet. */
    public int waiting() {
        // The job at the front has its outcome a moment before it leaves the list.
        Map.Entry<Long, SpooledJob> first = waiting.firstEntry();
        return Math.max(
                0, waiting.size() - (first != null && first.getValue().outcome().isPresent() ? 1 : 0));
    }

    /** The job that will be rendered last of those that are waiting now. */
    public Optional<SpooledJob> lastWaiting() {
        return Optional.ofNullable(waiting.lastEntry()).map(Map.Entry::getValue);
    }

    public boolean isFull() {
        return waiting() >= context.maxWaiting();
    }

    /** How many transfers are still to be made. */
    public int unsent() {
        return senders.values().stream().mapToInt(Sender::unsent).sum();
    }

    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        worker.problem().ifPresent(problems::add);
        // The time limit is checked between pages, so a job is given as long again to notice it.
        worker.stuckLongerThan(context.renderTimeout().multipliedBy(2)).ifPresent(problems::add);
        if (isFull()) {
            problems.add(Problem.degraded("queue " + name + " is full, and takes no job for now (--max-queue)"));
        }
        senders.values().forEach(sender -> problems.addAll(sender.problems()));
        return problems;
    }

    public void checkRoom() throws Refusal {
        if (isFull()) {
            throw new Refusal(
                    "the queue is full (" + context.maxWaiting() + " jobs, --max-queue); send the job again later");
        }
    }

    public void checkSize(long size) throws Refusal {
        if (size > context.maxJobSize()) {
            throw new Refusal(tooLarge());
        }
    }

    private String tooLarge() {
        return "the job is larger than " + context.maxJobSize() + " bytes (--max-job-size)";
    }

    public Upload receive() throws IOException {
        return spool.receive();
    }

    /** Makes a whole job safe, so that it may be acknowledged, and queues it. */
    public SpooledJob submit(Upload upload, Ticket ticket) throws IOException {
        SpooledJob job = spool.accept(upload, ticket);
        context.metrics().received(name, ticket.bytes());
        update(job);
        return job;
    }

    /** Takes note of a job that is new or has changed. */
    void update(SpooledJob job) {
        if (job.outcome().isEmpty()) {
            waiting.put(job.id(), job);
            worker.wake();
        } else {
            waiting.remove(job.id());
            senders.values().forEach(sender -> sender.update(job));
        }
    }

    private boolean renderNext() throws IOException {
        Map.Entry<Long, SpooledJob> first = waiting.firstEntry();
        if (first == null) {
            return false;
        }
        SpooledJob job = first.getValue();
        long start = System.nanoTime();
        boolean completed;
        try {
            completed = job.outcome().isEmpty() && render(job);
            if (job.pages() == 0) {
                job.discardOutputs();
            }
        } catch (IOException e) {
            // If this job's output has filled the disk, the other queues need that room.
            if (Files.exists(job.file(SpooledJob.DATA)) && Files.notExists(job.file(SpooledJob.REPORT))) {
                job.discardOutputs();
            }
            throw new IOException("job " + job.id() + " could not be written to the spool: " + Log.reason(e), e);
        }
        update(job);
        if (completed) {
            context.metrics().renderedIn(name, System.nanoTime() - start);
            announce(job, job.outcome().orElseThrow());
        }
        return true;
    }

    /** Returns false if the job was cancelled meanwhile, or the server is stopping. */
    private boolean render(SpooledJob job) throws IOException {
        Platen printer = withMemory();
        try (JobOutput output = new JobOutput(job, printer, arrangement, forwardName)) {
            if (job.ticket().bytes() > context.maxJobSize()) {
                throw new JobRefusedException(JobCode.LIMIT_EXCEEDED, tooLarge());
            }
            JobResult result = context.renderer().render(job, printer, output);
            Report report = Report.of(result, result.pages() == 0 ? List.of() : output.documents());
            Map<Route, Transfer> transfers = result.pages() == 0 ? Map.of() : transfersFor(job, output);
            return !worker.isStopping()
                    && memory.update(
                            printer.settings().memory(),
                            result.memory(),
                            stored -> spool.complete(job, report, transfers, stored));
        } catch (JobRefusedException e) {
            return !worker.isStopping() && spool.complete(job, Report.failed(e.diagnostic()), Map.of(), null);
        }
    }

    private Map<Route, Transfer> transfersFor(SpooledJob job, JobOutput output) {
        Map<Route, Transfer> transfers = new EnumMap<>(Route.class);
        if (forwardName != null) {
            transfers.put(Route.FORWARD, Transfer.of(forwardName, Route.FORWARD.copies(job.ticket())));
        }
        if (senders.containsKey(Route.DELIVER)) {
            transfers.put(Route.DELIVER, Transfer.of(output.delivered(), Route.DELIVER.copies(job.ticket())));
        }
        return transfers;
    }

    private void announce(SpooledJob job, Outcome outcome) {
        context.metrics().finished(name, outcome.status(), outcome.pages());
        String line = "job " + job.id() + " from " + job.ticket().client()
                + (name.equals(Ticket.DEFAULT_QUEUE) ? "" : " in queue " + name) + ": " + outcome.status() + ", "
                + outcome.pages() + (outcome.pages() == 1 ? " page" : " pages");
        if (outcome.reason().isEmpty()) {
            context.log().info(line);
        } else {
            context.log().warning(line + ": " + outcome.reason());
        }
    }

    @Override
    public void close() {
        worker.close();
        senders.values().forEach(Sender::close);
    }
}

package dev.platen.server.internal.send;

import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.monitor.Metrics;
import dev.platen.server.internal.monitor.Problem;
import dev.platen.server.internal.monitor.Worker;
import dev.platen.server.internal.send.Destination.Receipt;
import dev.platen.server.internal.spool.Route;
import dev.platen.server.internal.spool.Spool;
import dev.platen.server.internal.spool.SpooledJob;
import dev.platen.server.internal.spool.Transfer;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Sends one queue's rendered jobs to one destination, in order, and records what is known of each. */
public final class Sender implements Closeable {
    /** Each retry of a job that broke off may print its first labels again, so those retries are few. */
    private static final int MAX_BROKEN_ATTEMPTS = 5;

    /** A destination that takes no byte for this long is shown as a problem, while the attempt goes on. */
    private static final Duration STALL_SHOWN_AFTER = Duration.ofSeconds(10);

    private final String queue;
    private final Route route;
    private final Destination destination;
    private final Spool spool;
    private final Log log;
    private final Metrics metrics;
    private final Worker worker;
    private final NavigableMap<Long, SpooledJob> pending = new ConcurrentSkipListMap<>();
    private final Map<Long, Integer> brokenAttempts = new ConcurrentHashMap<>();
    private final Set<Long> failed = ConcurrentHashMap.newKeySet();
    private volatile @Nullable JobAttempt current;
    private volatile String lastDoubt = "";

    public Sender(String queue, Route route, Destination destination, Spool spool, Log log, Metrics metrics) {
        this.queue = queue;
        this.route = route;
        this.destination = destination;
        this.spool = spool;
        this.log = log;
        this.metrics = metrics;
        this.worker = new Worker("sending queue " + queue + " to " + destination.name(), this::sendNext, log);
    }

    public void start() {
        worker.start();
    }

    public String destinationName() {
        return destination.name();
    }

    /** Takes note of a job whose transfer is new or has changed. */
    public synchronized void update(SpooledJob job) {
        Transfer.Status status = job.transfer(route).map(Transfer::status).orElse(null);
        pending.remove(job.id());
        failed.remove(job.id());
        if (status == Transfer.Status.PENDING) {
            pending.put(job.id(), job);
            worker.wake();
        } else {
            brokenAttempts.remove(job.id());
            if (status == Transfer.Status.FAILED) {
                failed.add(job.id());
            }
        }
    }

    /** How many jobs are still to be sent. */
    public synchronized int unsent() {
        return pending.size() + failed.size();
    }

    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        worker.problem().ifPresent(problems::add);
        JobAttempt attempt = current;
        long stalled = attempt == null ? 0 : TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - attempt.lastProgress);
        if (attempt != null && stalled >= STALL_SHOWN_AFTER.toSeconds()) {
            problems.add(Problem.degraded("job " + attempt.job.id() + " has made no progress to " + destination.name()
                    + " for " + stalled + " s"));
        }
        String doubt = lastDoubt;
        if (!doubt.isEmpty()) {
            problems.add(Problem.degraded(doubt));
        }
        if (!failed.isEmpty()) {
            problems.add(Problem.degraded("jobs that could not be sent to " + destination.name()
                    + " wait to be sent again or cancelled: " + failed.size()));
        }
        return problems;
    }

    private boolean sendNext() throws IOException {
        Map.Entry<Long, SpooledJob> first;
        synchronized (this) {
            first = pending.firstEntry();
        }
        if (first == null) {
            return false;
        }
        JobAttempt attempt = new JobAttempt(first.getValue());
        current = attempt;
        try {
            if (attempt.transfer.status() == Transfer.Status.PENDING) {
                send(attempt);
            }
        } finally {
            current = null;
            update(attempt.job);
        }
        return true;
    }

    private void send(JobAttempt attempt) throws IOException {
        Receipt receipt;
        try {
            Destination.requireFile(attempt.file());
            receipt = attempt.transfer.handingOver() ? destination.resume(attempt) : destination.send(attempt);
        } catch (Destination.MissingFileException e) {
            giveUp(attempt, String.valueOf(e.getMessage()));
            return;
        } catch (IOException e) {
            if (attempt.isWanted()) {
                recordFailure(attempt, e);
            }
            return;
        }
        long id = attempt.job.id();
        if (receipt.confirmed()) {
            lastDoubt = "";
            attempt.record(attempt.transfer.afterSuccess());
            metrics.attempted(queue, route.key(), "sent");
            log.info("job " + id + " " + route.key() + "ed to " + receipt.detail());
        } else if (attempt.isWanted()) {
            lastDoubt =
                    "job " + id + " was written to " + destination.name() + " but not confirmed: " + receipt.detail();
            attempt.record(attempt.transfer.afterDoubt(receipt.detail()));
            metrics.attempted(queue, route.key(), "unconfirmed");
            log.warning(lastDoubt + "; it is not repeated");
        }
    }

    /** Throws the failure on, for the worker to try again, unless the job is given up. */
    private void recordFailure(JobAttempt attempt, IOException failure) throws IOException {
        String reason = Log.reason(failure);
        if (failure instanceof Destination.BrokenOffException
                && brokenAttempts.merge(attempt.job.id(), 1, Integer::sum) >= MAX_BROKEN_ATTEMPTS) {
            giveUp(attempt, reason + ", in " + MAX_BROKEN_ATTEMPTS + " attempts");
            return;
        }
        Transfer next = attempt.transfer.afterFailure(reason);
        attempt.record(failure instanceof Destination.UnfinishedStepException ? next.beforeLastStep() : next);
        metrics.attempted(queue, route.key(), "failed");
        throw new IOException("job " + attempt.job.id() + ": " + reason, failure);
    }

    private void giveUp(JobAttempt attempt, String reason) throws IOException {
        attempt.record(attempt.transfer.givenUp(reason));
        metrics.attempted(queue, route.key(), "failed");
        log.warning("job " + attempt.job.id() + " is not sent to " + destination.name() + ": " + reason);
    }

    @Override
    public void close() {
        worker.close();
    }

    private final class JobAttempt implements Destination.Attempt {
        private final SpooledJob job;
        private volatile long lastProgress = System.nanoTime();

        /** The transfer as this attempt left it. If the job has another, someone has cancelled it. */
        private Transfer transfer;

        JobAttempt(SpooledJob job) {
            this.job = job;
            this.transfer = job.transfer(route).orElseThrow();
        }

        @Override
        public SpooledJob job() {
            return job;
        }

        @Override
        public Path file() {
            return job.file(transfer.file());
        }

        boolean isWanted() {
            return !worker.isStopping() && transfer.equals(job.transfers().get(route));
        }

        @Override
        public void checkWanted() throws IOException {
            if (!isWanted()) {
                throw new InterruptedIOException("the attempt was called off");
            }
        }

        @Override
        public void progressed() {
            lastProgress = System.nanoTime();
        }

        @Override
        public void beforeLastStep() throws IOException {
            checkWanted();
            record(transfer.beforeLastStep());
            if (!transfer.handingOver()) {
                throw new InterruptedIOException("the job was cancelled");
            }
        }

        void record(Transfer next) throws IOException {
            if (spool.replace(job, route, transfer, next)) {
                transfer = next;
            }
        }
    }
}

package dev.platen.server.internal.monitor;

import dev.platen.server.internal.log.Log;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A thread that takes one step after another while there is work, and after a failure tries again ever more slowly. */
public final class Worker implements Closeable {
    /** Does one piece of work, and returns whether there was any. */
    public interface Step {
        boolean run() throws IOException;
    }

    /** How often a worker that nobody wakes looks for work. */
    private static final long IDLE_MILLIS = 500;

    private static final long FIRST_RETRY_MILLIS = 250;
    private static final long MAX_RETRY_MILLIS = 10_000;
    private static final long STOP_MILLIS = 10_000;

    private final String task;
    private final Thread thread;
    private final Step step;
    private final Log log;
    private final Semaphore wakeUps = new Semaphore(0);
    private volatile boolean stopping;
    private volatile @Nullable Long stepStartNanos;
    private volatile String failure = "";
    private volatile @Nullable Throwable death;

    /** {@code task} names the work in messages, as in "rendering for queue dock". */
    public Worker(String task, Step step, Log log) {
        this.task = task;
        this.thread = new Thread(this::work, "platen " + task);
        this.step = step;
        this.log = log;
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((dead, cause) -> {
            death = cause;
            log.error(task + " has stopped until the server is restarted", cause);
        });
    }

    public void start() {
        thread.start();
    }

    public void wake() {
        wakeUps.release();
    }

    public boolean isStopping() {
        return stopping;
    }

    /** That the thread has died, or that its last step failed. */
    public Optional<Problem> problem() {
        Throwable cause = death;
        if (cause != null) {
            return Optional.of(Problem.failing(task + " has stopped: " + cause + "; restart the server"));
        }
        String reason = failure;
        return reason.isEmpty() ? Optional.empty() : Optional.of(Problem.degraded(task + " fails: " + reason));
    }

    /** That the present step has taken longer than any should. */
    public Optional<Problem> stuckLongerThan(Duration time) {
        return Optional.ofNullable(stepStartNanos)
                .map(start -> Duration.ofNanos(System.nanoTime() - start))
                .filter(busy -> busy.compareTo(time) > 0)
                .map(busy -> Problem.degraded(task + " has been stuck for " + busy.toSeconds() + " s"));
    }

    private void work() {
        long retryMillis = FIRST_RETRY_MILLIS;
        try {
            while (!stopping) {
                try {
                    takeStep();
                    retryMillis = FIRST_RETRY_MILLIS;
                } catch (IOException | RuntimeException | OutOfMemoryError e) {
                    // The heap may have been filled by another thread's job, so that error is worth a retry too.
                    noteFailure(e);
                    Thread.sleep(stopping ? 0 : retryMillis);
                    retryMillis = Math.min(2 * retryMillis, MAX_RETRY_MILLIS);
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private void takeStep() throws IOException, InterruptedException {
        wakeUps.drainPermits();
        boolean worked;
        stepStartNanos = System.nanoTime();
        try {
            worked = step.run();
        } finally {
            stepStartNanos = null;
        }
        failure = "";
        if (!worked) {
            boolean unused = wakeUps.tryAcquire(IDLE_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    /** A printer that is off for a weekend gets one line, and not one for each attempt. */
    private void noteFailure(Throwable cause) {
        String reason = Log.reason(cause);
        if (!stopping && !reason.equals(failure)) {
            failure = reason;
            log.error(task + " failed and will be tried again", cause);
        }
    }

    @Override
    public void close() {
        stopping = true;
        thread.interrupt();
        // The spool is unlocked next, so the thread is awaited even by a caller that was interrupted itself.
        boolean interrupted = Thread.interrupted();
        try {
            thread.join(STOP_MILLIS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

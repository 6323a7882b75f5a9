package dev.platen.server.internal.printer;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A thread that takes one step after another while there is work, and after a failure tries again ever more slowly. */
final class Worker {
    /** Does one piece of work, and returns whether there was any. */
    interface Step {
        boolean run() throws IOException;
    }

    private static final Duration IDLE = Duration.ofMinutes(1);
    private static final long FIRST_RETRY_MILLIS = 250;
    private static final long LONGEST_RETRY_MILLIS = 30_000;
    private static final long STOP_MILLIS = 10_000;

    private final Thread thread;
    private final Step step;
    private final Consumer<String> log;
    private final Semaphore wakeUps = new Semaphore(0);
    private volatile boolean stopping;

    Worker(String name, Step step, Consumer<String> log) {
        this.thread = new Thread(this::work, name);
        this.step = step;
        this.log = log;
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    void wake() {
        wakeUps.release();
    }

    boolean isStopping() {
        return stopping;
    }

    void stop() {
        stopping = true;
        thread.interrupt();
        try {
            thread.join(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void work() {
        long retry = FIRST_RETRY_MILLIS;
        try {
            while (!stopping) {
                try {
                    wakeUps.drainPermits();
                    if (!step.run()) {
                        boolean unused = wakeUps.tryAcquire(IDLE.toMillis(), TimeUnit.MILLISECONDS);
                    }
                    retry = FIRST_RETRY_MILLIS;
                } catch (IOException | RuntimeException e) {
                    if (!stopping) {
                        log.accept(e.getMessage() + "; trying again");
                        Thread.sleep(retry);
                        retry = Math.min(2 * retry, LONGEST_RETRY_MILLIS);
                    }
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }
}

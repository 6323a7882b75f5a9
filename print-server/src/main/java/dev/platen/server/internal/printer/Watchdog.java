package dev.platen.server.internal.printer;

import java.io.Closeable;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Interrupts threads that run past their time. */
public final class Watchdog implements Closeable {
    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1);

    public Watchdog() {
        timer.setRemoveOnCancelPolicy(true);
    }

    /** Gives the calling thread some time, until it closes the deadline. */
    public Deadline allow(Duration time) {
        Deadline deadline = new Deadline(time);
        deadline.renew();
        return deadline;
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }

    /** One thread's allowance. */
    public final class Deadline implements AutoCloseable {
        private final Thread thread = Thread.currentThread();
        private final Duration time;
        private @Nullable Future<?> alarm;
        private boolean passed;
        private boolean closed;

        private Deadline(Duration time) {
            this.time = time;
        }

        /** Starts the time again. */
        public synchronized void renew() {
            cancel();
            alarm = timer.schedule(this::ring, time.toMillis(), TimeUnit.MILLISECONDS);
        }

        public synchronized boolean hasPassed() {
            return passed;
        }

        private synchronized void ring() {
            if (!closed) {
                passed = true;
                thread.interrupt();
            }
        }

        private void cancel() {
            if (alarm != null) {
                alarm.cancel(false);
            }
        }

        /** Takes back the interrupt, if there was one. */
        @Override
        public synchronized void close() {
            closed = true;
            cancel();
            if (passed) {
                Thread.interrupted();
            }
        }
    }
}

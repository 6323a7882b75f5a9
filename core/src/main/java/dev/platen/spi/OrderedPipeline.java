package dev.platen.spi;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * Runs tasks side by side and hands their results over in order, on the submitting thread. Only a few are ever in
 * flight, and fewer when they are large. The submitting thread works too when the queue is full, so no more threads
 * run than were asked for.
 */
public final class OrderedPipeline<R> implements AutoCloseable {
    /** Takes the results, in order. */
    public interface Sink<R> {
        /** Takes the next result, on the thread that submits the tasks. */
        void accept(R result) throws IOException;
    }

    /** A few waiting tasks keep every thread busy while one slow task holds up the results behind it. */
    private static final int TASKS_PER_THREAD = 4;
    /** The tasks in flight may hold one part in this many of the heap, which leaves room for the page being read. */
    private static final int SHARE_OF_HEAP = 8;

    private final Sink<R> sink;
    private final Thread[] workers;
    private final long maxBytes = Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP;
    private final Deque<Task<R>> inFlight = new ArrayDeque<>();
    private final BlockingQueue<Runnable> unclaimed = new LinkedBlockingQueue<>();
    private long bytesInFlight;
    private boolean started;

    private static final class Task<R> extends FutureTask<R> {
        final long bytes;

        Task(Callable<R> work, long bytes) {
            super(work);
            this.bytes = bytes;
        }
    }

    /** A pipeline that uses this many threads, of which the submitting thread is one. */
    public OrderedPipeline(int threads, Sink<R> sink) {
        this.sink = sink;
        this.workers = new Thread[threads - 1];
    }

    /** Adds a task that holds little memory. */
    public void submit(Callable<R> task) throws IOException {
        submit(task, 0);
    }

    /** Adds a task that holds about this many bytes until its result has been handed over. */
    public void submit(Callable<R> task, long bytes) throws IOException {
        Task<R> future = new Task<>(task, bytes);
        bytesInFlight += bytes;
        inFlight.add(future);
        unclaimed.add(future);
        // A job of one page never pays for a thread.
        if (!started && inFlight.size() > 1) {
            startWorkers();
        }
        drainTo(workers.length == 0 ? 0 : TASKS_PER_THREAD * (workers.length + 1));
    }

    /** Waits for every task and hands over the remaining results. */
    public void finish() throws IOException {
        drainTo(0);
    }

    /** Stops the threads and drops what is in flight. */
    @Override
    public void close() {
        unclaimed.clear();
        inFlight.clear();
        if (started) {
            for (Thread worker : workers) {
                worker.interrupt();
            }
        }
    }

    private void drainTo(int most) throws IOException {
        for (Task<R> oldest;
                (oldest = inFlight.peek()) != null
                        && (oldest.isDone() || inFlight.size() > most || bytesInFlight > maxBytes); ) {
            Runnable spare = oldest.isDone() ? null : unclaimed.poll();
            if (spare != null) {
                spare.run();
            } else {
                bytesInFlight -= oldest.bytes;
                sink.accept(result(inFlight.remove()));
            }
        }
    }

    private R result(FutureTask<R> task) throws IOException {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while pages were being written");
        } catch (ExecutionException e) {
            Throwable cause = e.getCause();
            if (cause instanceof RuntimeException unchecked) {
                throw unchecked;
            } else if (cause instanceof Error error) {
                throw error;
            }
            throw cause instanceof IOException io ? io : new IOException(cause);
        }
    }

    private void startWorkers() {
        started = true;
        for (int i = 0; i < workers.length; i++) {
            workers[i] = new Thread(this::work, "platen-page-" + (i + 1));
            workers[i].setDaemon(true);
            workers[i].start();
        }
    }

    private void work() {
        try {
            while (true) {
                unclaimed.take().run();
            }
        } catch (InterruptedException closed) {
            Thread.currentThread().interrupt();
        }
    }
}

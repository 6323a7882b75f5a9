package dev.platen.cli.internal.batch;

import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Converts inputs side by side, and hands over their results in order. */
final class Workers {
    /** Results are handed over in order, so this bounds how many can pile up behind one long job. */
    private static final int MAX_WAITING = 4096;

    private Workers() {}

    static void run(JobConverter converter, List<BatchTask> tasks, Runnable onProgress, Consumer<BatchResult> inOrder) {
        int processors = converter.engine().platen().outputOptions().threads();
        ExecutorService pool = Executors.newFixedThreadPool(processors);
        ReadWriteLock heap = new ReentrantReadWriteLock(true);
        try {
            Deque<CompletableFuture<BatchResult>> waiting = new ArrayDeque<>();
            for (int i = 0; i < tasks.size(); i++) {
                BatchTask task = tasks.get(i);
                // The last jobs share out the processors that no further job will take.
                int threads = Math.max(1, processors / (tasks.size() - i));
                waiting.add(CompletableFuture.supplyAsync(() -> convert(converter, task, threads, heap), pool)
                        .whenComplete((result, failure) -> onProgress.run()));
                if (waiting.size() == MAX_WAITING) {
                    inOrder.accept(waiting.remove().join());
                }
            }
            while (!waiting.isEmpty()) {
                inOrder.accept(waiting.remove().join());
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** A job may run out of memory because of the jobs beside it, so it is tried again alone. */
    private static BatchResult convert(JobConverter converter, BatchTask task, int threads, ReadWriteLock heap) {
        BatchResult result = holding(heap.readLock(), () -> converter.convert(task, threads));
        boolean again = result.outcome().ranOutOfMemory()
                && Files.isRegularFile(task.input().file());
        return again ? holding(heap.writeLock(), () -> converter.convert(task, 1)) : result;
    }

    private static BatchResult holding(Lock lock, Supplier<BatchResult> work) {
        lock.lock();
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }
}

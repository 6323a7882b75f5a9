package dev.platen.cli.internal.batch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Converts inputs side by side, and hands over their results in order. */
final class Workers {
    /** How far the others may get ahead of one long job, whose result theirs have to wait for. */
    private static final int MOST_WAITING = 4096;

    private Workers() {}

    static void run(Converter converter, List<Layout.Task> tasks, Runnable onProgress, Consumer<Result> inOrder) {
        int processors = converter.platen().outputOptions().threads();
        ExecutorService pool = Executors.newFixedThreadPool(processors);
        try {
            Deque<CompletableFuture<Result>> waiting = new ArrayDeque<>();
            for (int i = 0; i < tasks.size(); i++) {
                Layout.Task task = tasks.get(i);
                // The last jobs share out the processors that no further job will take.
                int threads = Math.max(1, processors / (tasks.size() - i));
                waiting.add(CompletableFuture.supplyAsync(() -> converter.convert(task, threads), pool)
                        .whenComplete((result, failure) -> onProgress.run()));
                if (waiting.size() == MOST_WAITING) {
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
}

package dev.platen.server.internal.spool;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;

/**
 * Puts the files of a job on the disk side by side. Waiting for the disk is most of what a small job costs, and a file
 * system serves the requests that are waiting together in one go.
 */
final class ParallelSync implements Closeable {
    /** A split job may have thousands of files, and must not get a thread for each. */
    private static final int MAX_THREADS = 32;

    private final ExecutorService threads = Executors.newFixedThreadPool(MAX_THREADS, task -> {
        Thread thread = new Thread(task, "platen disk sync");
        thread.setDaemon(true);
        return thread;
    });

    /** Returns when a folder, and every file in it that is not named in {@code done}, is on the disk. */
    void sync(Path folder, Set<String> done) throws IOException {
        try {
            List<Future<?>> files = new ArrayList<>();
            for (Path file : DurableFiles.list(folder)) {
                if (!done.contains(String.valueOf(file.getFileName()))) {
                    files.add(threads.submit(() -> {
                        DurableFiles.sync(file);
                        return file;
                    }));
                }
            }
            DurableFiles.syncFolder(folder);
            for (Future<?> file : files) {
                file.get();
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the server is stopping");
        } catch (RejectedExecutionException e) {
            throw new IOException("the spool is closed", e);
        }
    }

    @Override
    public void close() {
        threads.shutdown();
    }
}

package dev.platen.internal.file;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Waits until files are on the disk, so that a power failure cannot leave an empty file under a finished name. */
final class DiskSync {
    /** A file system serves all the syncs that are waiting with one write of its journal, so many should wait at once. */
    private static final int MAX_THREADS = 16;

    private DiskSync() {}

    static void files(List<Path> files) throws IOException {
        if (files.size() == 1) {
            sync(files.get(0));
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(MAX_THREADS);
        try {
            for (Future<Void> synced :
                    files.stream().map(file -> pool.submit(() -> sync(file))).toList()) {
                synced.get();
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the run was stopped");
        } finally {
            pool.shutdownNow();
        }
    }

    /** Makes the names in a folder last, where the system can. */
    static void folder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows and some network mounts cannot sync a folder. Each name still leads to a whole file.
        }
    }

    private static @Nullable Void sync(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(false);
            return null;
        }
    }
}

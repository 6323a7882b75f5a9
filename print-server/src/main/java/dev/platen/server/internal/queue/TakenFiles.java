package dev.platen.server.internal.queue;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * The files last taken from a watched folder, still open though deleted. A program that paused for longer than the
 * settle time goes on writing to such a file, and those bytes would otherwise be lost without a sign.
 */
final class TakenFiles implements Closeable {
    /** Makes a job of a file, reading it to its end. */
    interface Submission {
        void submit(String name, FileChannel file) throws IOException;
    }

    /** Each open file costs a descriptor, and keeps its room on the disk. */
    private static final int MAX_FILES = 32;

    private static final Duration MAX_PAUSE = Duration.ofMinutes(10);

    private static final class Taken {
        final String name;
        final FileChannel file;
        long size;
        long changedNanos = System.nanoTime();

        Taken(String name, FileChannel file) throws IOException {
            this.name = name;
            this.file = file;
            this.size = file.position();
        }
    }

    private final Duration settleTime;
    private final Deque<Taken> files = new ArrayDeque<>();

    TakenFiles(Duration settleTime) {
        this.settleTime = settleTime;
    }

    /** Keeps a file whose position is the end of what was taken. */
    void add(String name, FileChannel file) throws IOException {
        files.add(new Taken(name, file));
        if (files.size() > MAX_FILES) {
            Taken oldestAtRest =
                    files.stream().filter(TakenFiles::isAtRest).findFirst().orElse(files.getFirst());
            forget(oldestAtRest);
        }
    }

    private static boolean isAtRest(Taken taken) {
        try {
            return taken.file.size() <= taken.file.position();
        } catch (IOException goneFromTheFileServer) {
            return true;
        }
    }

    /** Submits each file that has grown and then settled again. */
    void resubmitGrown(Submission submission) throws IOException {
        for (Taken taken : List.copyOf(files)) {
            long quietNanos = System.nanoTime() - taken.changedNanos;
            if (isAtRest(taken)) {
                if (quietNanos > MAX_PAUSE.toNanos()) {
                    forget(taken);
                }
            } else if (taken.file.size() != taken.size) {
                taken.size = taken.file.size();
                taken.changedNanos = System.nanoTime();
            } else if (quietNanos >= settleTime.toNanos()) {
                resubmit(taken, submission);
            }
        }
    }

    private static void resubmit(Taken taken, Submission submission) throws IOException {
        try {
            submission.submit(taken.name, taken.file);
        } catch (IOException e) {
            taken.file.position(0);
            throw e;
        }
    }

    private void forget(Taken taken) throws IOException {
        files.remove(taken);
        taken.file.close();
    }

    @Override
    public void close() throws IOException {
        for (Taken taken : List.copyOf(files)) {
            forget(taken);
        }
    }
}

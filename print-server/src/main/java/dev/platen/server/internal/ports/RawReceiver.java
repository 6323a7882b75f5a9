package dev.platen.server.internal.ports;

import dev.platen.server.internal.journal.Journal;
import dev.platen.server.internal.queue.Refusal;
import dev.platen.server.internal.spool.Ending;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Copies a connection to its journal on a thread of its own, so that no byte waits in memory for other work. */
final class RawReceiver {
    /** Any web page can make a browser send such a request to the port. */
    private static final List<String> HTTP_REQUESTS = List.of("POST /", "GET /", "HEAD /");

    private static final int OPENING_BYTES = 6;
    private static final int CHUNK_BYTES = 1 << 16;

    private final Connection connection;
    private final Journal journal;
    private final long maxUncut;
    private final IntConsumer onChange;
    private final Thread thread = new Thread(this::run, "platen-raw-receiver");
    private final Semaphore room = new Semaphore(0);
    private volatile @Nullable Ending ending;
    private volatile @Nullable IOException failure;
    private String opening = "";

    /** {@code onChange} is told how many bytes were added, and 0 at the end. */
    RawReceiver(Connection connection, Journal journal, long maxUncut, IntConsumer onChange) {
        this.connection = connection;
        this.journal = journal;
        this.maxUncut = maxUncut;
        this.onChange = onChange;
    }

    /** A fault that ends the thread goes to the same handler as one of the caller's thread. */
    void start() {
        thread.setUncaughtExceptionHandler(Thread.currentThread().getUncaughtExceptionHandler());
        thread.start();
    }

    /** How the stream ended, or null while it goes on. */
    @Nullable
    Ending ending() {
        return ending;
    }

    /** Why the ending is {@link Ending#REFUSED}, if the receiver was the one to refuse. */
    @Nullable
    IOException failure() {
        return failure;
    }

    /** Whether more bytes wait than a job may have, so that the host is held back until some are cut. */
    boolean isFull() {
        return journal.uncut() > maxUncut;
    }

    void bytesWereCut() {
        if (room.availablePermits() == 0) {
            room.release();
        }
    }

    /** Takes in what has arrived, and returns when the thread has ended. */
    void stop(Ending why) {
        connection.end(why);
        room.release();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        Ending how = Ending.REFUSED;
        try {
            byte[] chunk = new byte[CHUNK_BYTES];
            for (int count; (count = connection.read(chunk, chunk.length)) >= 0; ) {
                checkOpening(chunk, count);
                journal.append(chunk, count);
                onChange.accept(count);
                while (isFull() && !connection.isLeaving()) {
                    room.acquireUninterruptibly();
                }
            }
            how = connection.ending();
        } catch (IOException e) {
            failure = e;
        } finally {
            ending = how;
            onChange.accept(0);
        }
    }

    private void checkOpening(byte[] chunk, int count) throws Refusal {
        if (opening.length() < OPENING_BYTES) {
            opening += new String(chunk, 0, Math.min(count, OPENING_BYTES), StandardCharsets.ISO_8859_1);
            if (HTTP_REQUESTS.stream().anyMatch(opening::startsWith)) {
                throw new Refusal("this is the raw print port, and an HTTP request is not a job");
            }
        }
    }
}

package dev.platen.server.internal.ports;

import dev.platen.server.internal.journal.Journal;
import dev.platen.server.internal.journal.JournalCutter;
import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.queue.PrintQueue;
import dev.platen.server.internal.queue.Refusal;
import dev.platen.server.internal.spool.Ending;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** One raw connection from its first byte to its end: has its journal cut when that is due, and answers the host. */
final class RawStream {
    /** How often a stream looks whether its full queue has room, or the server is stopping. */
    private static final long POLL_NANOS = Duration.ofMillis(250).toNanos();

    /** A full disk needs an operator, so there is no hurry. */
    private static final long RETRY_NANOS = Duration.ofSeconds(5).toNanos();

    private final Connection connection;
    private final Journal journal;
    private final JournalCutter cutter;
    private final PrintQueue queue;
    private final CutSchedule schedule;
    private final RawReceiver receiver;
    private final Replies replies;
    private final Log log;

    private boolean isFailing;

    RawStream(Connection connection, Journal journal, JournalCutter cutter, CutSchedule schedule, Log log) {
        this.connection = connection;
        this.journal = journal;
        this.cutter = cutter;
        this.queue = cutter.queue();
        this.schedule = schedule;
        this.receiver = new RawReceiver(connection, journal, cutter.maxJobSize(), this::arrived);
        this.replies = new Replies(connection, log);
        this.log = log;
    }

    /** Tells whether the host closed in good order, and all its jobs are in the spool. */
    boolean run() throws IOException {
        Refusal tooLarge = null;
        receiver.start();
        try {
            while (awaitReading()) {
                attempt(this::cut);
            }
        } catch (Refusal e) {
            tooLarge = e;
        } finally {
            receiver.stop(cutter.isClosed() ? Ending.STOPPED : Ending.REFUSED);
        }
        Ending ending = receiver.ending();
        IOException failure = receiver.failure();
        if (failure instanceof Refusal) {
            // The first bytes showed that this is no print job.
            journal.delete();
            throw failure;
        } else if (ending == null) {
            throw new InterruptedIOException("the thread was interrupted");
        } else if (ending == Ending.RESET) {
            log.warning("the connection of " + connection.client() + " was reset or lost; what it sent is kept");
        }
        boolean isFinished = false;
        while (!isFinished && !cutter.isClosed()) {
            isFinished = attempt(() -> cutter.finish(journal, ending, replies::send));
        }
        if (failure != null) {
            throw failure;
        } else if (tooLarge != null) {
            throw tooLarge;
        }
        return isFinished && ending == Ending.CLOSED;
    }

    private synchronized void arrived(int bytes) {
        schedule.arrived(System.nanoTime(), bytes);
        notifyAll();
    }

    /** Waits until a reading is due and the queue has room, or returns false at the end of the stream. */
    private synchronized boolean awaitReading() throws InterruptedIOException {
        while (receiver.ending() == null && !cutter.isClosed()) {
            long now = System.nanoTime();
            long wait = receiver.isFull() ? 0 : schedule.untilReading(now);
            if (wait <= 0 && !queue.isFull()) {
                return true;
            }
            pause(Math.min(wait <= 0 ? POLL_NANOS : wait, replies.sendTimedStatus(now)));
        }
        return false;
    }

    private void cut() throws IOException {
        long start = System.nanoTime();
        boolean isSilent;
        synchronized (this) {
            isSilent = schedule.startReading(start, receiver.isFull());
        }
        long cutTo = journal.cutTo();
        cutter.cut(journal, isSilent, replies::send);
        receiver.bytesWereCut();
        synchronized (this) {
            long now = System.nanoTime();
            schedule.endReading(now, journal.cutTo() == cutTo ? now - start : 0);
        }
    }

    private interface Step {
        void run() throws IOException;
    }

    /** Tells whether a step worked. If it did not, the bytes are still in the journal, and another reading is due. */
    private boolean attempt(Step step) throws IOException {
        try {
            step.run();
            isFailing = false;
        } catch (Refusal e) {
            throw e;
        } catch (IOException | OutOfMemoryError e) {
            if (!isFailing && !cutter.isClosed()) {
                log.error("what " + connection.client() + " has sent cannot become a job yet, and is kept", e);
            }
            isFailing = true;
            awaitRetry();
        }
        return !isFailing;
    }

    private synchronized void awaitRetry() throws InterruptedIOException {
        for (long start = System.nanoTime(); !cutter.isClosed() && System.nanoTime() - start < RETRY_NANOS; ) {
            pause(POLL_NANOS);
        }
        schedule.arrived(System.nanoTime(), 0);
    }

    private void pause(long nanos) throws InterruptedIOException {
        try {
            TimeUnit.NANOSECONDS.timedWait(this, nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the thread was interrupted");
        }
    }
}

package dev.platen.server.internal.ports;

import java.time.Duration;

/** When the bytes of an open connection are next read for jobs. Times are those of {@link System#nanoTime()}. */
final class CutSchedule {
    /** No reading is due, however long the wait. */
    static final long NEVER = Long.MAX_VALUE;

    /** After a pause this short, queries are answered and jobs that state their own end are taken. */
    private static final long PAUSE = Duration.ofMillis(50).toNanos();

    /** The same happens this often for a host that never pauses. */
    private static final long MAX_UNREAD = Duration.ofSeconds(1).toNanos();

    /**
     * Each byte lets finished pages wait this much longer. So a file that arrives at a megabyte a second or more stays
     * in one job, while a trickle of labels gains next to nothing.
     */
    private static final long WAIT_FOR_EACH_BYTE = Duration.ofSeconds(1).toNanos() / 1_000_000;

    /** Half a large page is read again after each pause, so readings get one part in this many of the time. */
    private static final int READING_SHARE = 4;

    /** Keeps the sums of times within a long. */
    private static final Duration MAX_TIME = Duration.ofDays(365);

    private final long silence;
    private final long maxWait;
    private long lastArrival;
    private boolean hasUnread;
    private long unreadSince;
    private boolean hasUncut;
    private long waitEnds;
    private long lastReading;
    private long restAfterReading;

    /** What a host has finished is cut after a {@code silence}, or when it has waited for {@code maxWait}. */
    CutSchedule(Duration silence, Duration maxWait) {
        this.silence = nanos(silence);
        this.maxWait = nanos(maxWait);
    }

    private static long nanos(Duration time) {
        return (time.compareTo(MAX_TIME) < 0 ? time : MAX_TIME).toNanos();
    }

    void arrived(long now, int bytes) {
        lastArrival = now;
        unreadSince = hasUnread ? unreadSince : now;
        long waitLeft = hasUncut ? waitEnds - now + bytes * WAIT_FOR_EACH_BYTE : maxWait;
        waitEnds = now + Math.min(waitLeft, maxWait);
        hasUnread = true;
        hasUncut = true;
    }

    /** How long it is until a reading is due, or {@link #NEVER}. */
    long untilReading(long now) {
        long unread = hasUnread ? Math.min(lastArrival + PAUSE - now, unreadSince + MAX_UNREAD - now) : NEVER;
        long resting = restAfterReading == 0 ? 0 : lastReading + restAfterReading - now;
        return Math.max(resting, Math.min(unread, untilCut(now)));
    }

    /** A reading starts. Tells whether the host counts as silent, so that all it has finished is to be cut. */
    boolean startReading(long now, boolean mustCut) {
        boolean isSilent = mustCut || untilCut(now) <= 0;
        hasUnread = false;
        hasUncut &= !isSilent;
        return isSilent;
    }

    /** {@code wastedNanos} is how long the reading took if it cut nothing, or else 0. */
    void endReading(long now, long wastedNanos) {
        lastReading = now;
        restAfterReading = (READING_SHARE - 1) * wastedNanos;
    }

    private long untilCut(long now) {
        return hasUncut ? Math.min(lastArrival + silence - now, waitEnds - now) : NEVER;
    }
}

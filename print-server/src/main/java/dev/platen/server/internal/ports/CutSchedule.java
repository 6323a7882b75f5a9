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

    /** For a host that has not been silent for this many silences, a short pause will do. */
    private static final int SILENCES_UNTIL_ANY_PAUSE = 4;

    /** For one that has not even paused for this many, no pause is needed. A large file arrives in less. */
    private static final int SILENCES_UNTIL_NO_PAUSE = 40;

    /** Half a large page is read again after each pause, so readings get one part in this many of the time. */
    private static final int READING_SHARE = 4;

    /** Keeps the products above within a long. */
    private static final Duration MAX_SILENCE = Duration.ofDays(365);

    private final long silence;
    private long lastArrival;
    private boolean hasUnread;
    private long unreadSince;
    private boolean hasUncut;
    private long uncutSince;
    private long lastReading;
    private long restAfterReading;

    CutSchedule(Duration silence) {
        this.silence = (silence.compareTo(MAX_SILENCE) < 0 ? silence : MAX_SILENCE).toNanos();
    }

    void arrived(long now) {
        lastArrival = now;
        unreadSince = hasUnread ? unreadSince : now;
        uncutSince = hasUncut ? uncutSince : now;
        hasUnread = true;
        hasUncut = true;
    }

    /** How long it is until a reading is due, or {@link #NEVER}. */
    long untilReading(long now) {
        long unread = hasUnread ? Math.min(lastArrival + PAUSE - now, unreadSince + MAX_UNREAD - now) : NEVER;
        long resting = restAfterReading == 0 ? 0 : lastReading + restAfterReading - now;
        return Math.max(resting, Math.min(unread, untilSilence(now)));
    }

    /** A reading starts. Tells whether the host counts as silent, so that all it has finished is to be cut. */
    boolean startReading(long now, boolean mustCut) {
        boolean isSilent = mustCut || untilSilence(now) <= 0;
        hasUnread = false;
        hasUncut &= !isSilent;
        return isSilent;
    }

    /** {@code wastedNanos} is how long the reading took if it cut nothing, or else 0. */
    void endReading(long now, long wastedNanos) {
        lastReading = now;
        restAfterReading = (READING_SHARE - 1) * wastedNanos;
    }

    private long untilSilence(long now) {
        if (!hasUncut) {
            return NEVER;
        }
        long anyPause = Math.max(uncutSince + SILENCES_UNTIL_ANY_PAUSE * silence - now, lastArrival + PAUSE - now);
        long noPause = uncutSince + SILENCES_UNTIL_NO_PAUSE * silence - now;
        return Math.min(lastArrival + silence - now, Math.min(anyPause, noPause));
    }
}

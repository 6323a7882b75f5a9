package dev.platen.server.internal.ports;

import dev.platen.server.internal.log.Log;
import dev.platen.stream.Cuts;
import java.nio.charset.StandardCharsets;

/** What the readings of a raw connection have to tell: status to the host, and lost settings to the log. */
final class Replies {
    private final Connection connection;
    private final Log log;
    private long answeredTo;
    private long statusInterval;
    private long lastStatus;
    private boolean hasToldOfLostState;

    Replies(Connection connection, Log log) {
        this.connection = connection;
        this.log = log;
    }

    /** Takes a reading that began at an offset. Bytes that were read before give replies that the host has had. */
    void send(Cuts cuts, long start) {
        long answeredBefore = answeredTo;
        for (Cuts.Reply reply : cuts.replies()) {
            if (start + reply.offset() > answeredBefore) {
                write(reply.text());
                answeredTo = start + reply.offset();
            }
        }
        if (statusInterval != cuts.timedStatus().toNanos()) {
            statusInterval = cuts.timedStatus().toNanos();
            lastStatus = System.nanoTime();
        }
        if (cuts.lostState() && !hasToldOfLostState) {
            hasToldOfLostState = true;
            log.warning(connection.client() + " has sent more settings without a reset than are carried from job to"
                    + " job; later jobs of this connection lack the oldest");
        }
    }

    /** Sends the status if it is due, and returns the nanoseconds until it is due next. */
    long sendTimedStatus(long now) {
        if (statusInterval == 0) {
            return CutSchedule.NEVER;
        } else if (now - lastStatus >= statusInterval) {
            write(Cuts.TIMED_STATUS);
            lastStatus = now;
        }
        return lastStatus + statusInterval - now;
    }

    private void write(String reply) {
        connection.write(reply.getBytes(StandardCharsets.ISO_8859_1));
    }
}

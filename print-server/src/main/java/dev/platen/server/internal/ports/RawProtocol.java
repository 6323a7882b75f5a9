package dev.platen.server.internal.ports;

import dev.platen.server.internal.journal.Journal;
import dev.platen.server.internal.journal.JournalCutter;
import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.spool.Ending;
import java.io.IOException;
import java.time.Duration;

/** Port 9100: a connection is one stream of any number of jobs, and our orderly close acknowledges them all. */
public final class RawProtocol extends Protocol {
    private final JournalCutter cutter;
    private final Duration silence;
    private final Duration maxWait;
    private final Log log;

    /** What a host has finished becomes a job after a {@code silence}, or when it has waited for {@code maxWait}. */
    public RawProtocol(JournalCutter cutter, Duration silence, Duration maxWait, Log log) {
        this.cutter = cutter;
        this.silence = silence;
        this.maxWait = maxWait;
        this.log = log;
    }

    @Override
    String name() {
        return JournalCutter.PROTOCOL;
    }

    @Override
    boolean converse(Connection connection) throws IOException {
        // Hosts and monitors connect without sending anything, to see whether the printer is up.
        if (!connection.await(Duration.ZERO)) {
            return connection.ending() == Ending.CLOSED;
        }
        cutter.queue().checkRoom();
        try (Journal journal = cutter.begin(connection.client())) {
            return new RawStream(connection, journal, cutter, new CutSchedule(silence, maxWait), log).run();
        }
    }

    @Override
    String refusal(String reason) {
        return "platen: " + reason + "\r\n";
    }

    @Override
    void stop() {
        cutter.close();
    }
}

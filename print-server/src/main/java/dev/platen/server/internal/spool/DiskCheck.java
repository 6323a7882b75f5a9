package dev.platen.server.internal.spool;

import dev.platen.server.internal.log.Log;
import dev.platen.server.internal.monitor.Problem;
import java.io.IOException;
import java.util.List;

/** Finds out whether the spool can take a job, by trying. */
public final class DiskCheck {
    /** Less than this is gone after one large job and its outputs, with no time left to react. */
    private static final long MIN_FREE_BYTES = 512L << 20;

    private DiskCheck() {}

    public static List<Problem> problems(Spool spool) {
        try (Upload probe = spool.receive()) {
            probe.write(new byte[1], 0, 1);
        } catch (IOException e) {
            return List.of(Problem.failing("the spool cannot be written: " + Log.reason(e)));
        }
        long free = spool.freeBytes();
        return free < MIN_FREE_BYTES
                ? List.of(Problem.degraded("the spool's disk has only " + (free >> 20) + " MiB free"))
                : List.of();
    }
}

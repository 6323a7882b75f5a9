package dev.platen.server.internal.spool;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Removes old jobs from a spool, but never one that is still to be rendered or sent. */
public final class Retention {
    /** How many jobs one step removes, so that it ends soon when the server stops. */
    private static final int MAX_BATCH = 500;

    private final Spool spool;
    private final Duration maxAge;
    private final int maxFinishedJobs;

    public Retention(Spool spool, Duration maxAge, int maxFinishedJobs) {
        this.spool = spool;
        this.maxAge = maxAge;
        this.maxFinishedJobs = maxFinishedJobs;
    }

    /** Removes some of the jobs that are due, and returns whether more may be. */
    public boolean removeSome() throws IOException {
        spool.forgetDeletedJournals();
        Instant oldest = Instant.now().minus(maxAge);
        long excess = spool.size() <= maxFinishedJobs
                ? 0
                : spool.all().stream().filter(SpooledJob::isFinished).count() - maxFinishedJobs;
        List<SpooledJob> due = new ArrayList<>();
        for (SpooledJob job : spool.all()) {
            if (spool.isRemovable(job)) {
                boolean tooOld = job.ticket().arrival().filter(oldest::isAfter).isPresent();
                if (due.size() == MAX_BATCH || (due.size() >= excess && !tooOld)) {
                    break;
                }
                due.add(job);
            }
        }
        if (!due.isEmpty()) {
            spool.remove(due);
        }
        return due.size() == MAX_BATCH;
    }
}

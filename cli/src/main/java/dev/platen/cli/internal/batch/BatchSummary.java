package dev.platen.cli.internal.batch;

import dev.platen.JobStatus;
import dev.platen.cli.internal.shell.Values;
import java.util.EnumMap;
import java.util.Map;
import java.util.StringJoiner;

/** Counts a batch's results for its closing line. */
final class BatchSummary {
    private static final long NANOSECONDS_PER_TENTH = 100_000_000;

    private final long start = System.nanoTime();
    private final Map<JobStatus, Integer> statuses = new EnumMap<>(JobStatus.class);
    private int jobs;
    private int skipped;
    private long pages;

    void add(BatchResult result) {
        jobs++;
        pages += result.pages();
        if (result.skipped()) {
            skipped++;
        } else {
            statuses.merge(result.outcome().status(), 1, Integer::sum);
        }
    }

    /** Such as {@code 3 jobs, 12 pages in 0.4 s: 2 ok, 1 failed; 4 files ignored}. */
    String summary(int ignored) {
        StringJoiner counts = new StringJoiner(", ", ": ", "").setEmptyValue("");
        statuses.forEach((status, count) -> counts.add(count + " " + describe(status)));
        if (skipped > 0) {
            counts.add(skipped + " skipped");
        }
        long tenths = (System.nanoTime() - start) / NANOSECONDS_PER_TENTH;
        return Values.plural(jobs, "job") + ", " + Values.plural(pages, "page") + " in " + tenths / 10 + "."
                + tenths % 10 + " s" + counts
                + (ignored == 0 ? "" : "; " + Values.plural(ignored, "file") + " ignored");
    }

    private static String describe(JobStatus status) {
        return switch (status) {
            case OK, FAILED -> status.id();
            case WARNINGS, ERRORS -> "with " + status.id();
        };
    }
}

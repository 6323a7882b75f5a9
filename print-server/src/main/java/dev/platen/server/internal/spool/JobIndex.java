package dev.platen.server.internal.spool;

import com.fasterxml.jackson.core.JacksonException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The finished jobs in one file, so that a start need not open each job's folder. */
final class JobIndex {
    record Entry(Ticket ticket, Outcome outcome, Map<Route, Transfer> transfers) {}

    private final IndexFile lines;

    JobIndex(IndexFile lines) {
        this.lines = lines;
    }

    Map<Long, SpooledJob> read(Path jobsFolder) throws IOException {
        Map<Long, SpooledJob> jobs = new HashMap<>();
        lines.read((id, json) -> {
            jobs.remove(id);
            parse(json).ifPresent(entry -> {
                SpooledJob job = new SpooledJob(jobsFolder, id, entry.ticket());
                job.set(entry.outcome(), entry.transfers());
                jobs.put(id, job);
            });
        });
        return jobs;
    }

    /** A job whose last line is withdrawn, damaged or of another version is read from its folder. */
    private static Optional<Entry> parse(String json) {
        try {
            return Optional.ofNullable(DurableFiles.JSON.readValue(json, Entry.class));
        } catch (JacksonException e) {
            return Optional.empty();
        }
    }

    void add(SpooledJob job) throws IOException {
        Entry entry = new Entry(job.ticket(), job.outcome().orElseThrow(), job.transfers());
        lines.append(job.id(), DurableFiles.JSON.writeValueAsString(entry));
    }

    /** Must be on the disk before a finished job changes, or a restart would believe the old line. */
    void withdraw(SpooledJob job) throws IOException {
        lines.append(job.id(), "null");
        lines.sync();
    }
}

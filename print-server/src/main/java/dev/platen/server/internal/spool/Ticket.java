package dev.platen.server.internal.spool;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;

/**
 * How a job arrived. Its texts come from the sender, and are never used as a path.
 *
 * @param received an ISO 8601 instant
 * @param protocol {@code raw}, {@code lpd}, {@code http}, {@code folder}, or {@code again} for a job rendered again
 * @param client the sender's address, or else the folder or job that this one was taken from
 * @param copies how many copies the sender asked for, besides those that the job itself asks for
 * @param ended how the job's bytes came to an end, or empty if that is not known
 * @param journal the name under which the bytes were held before they became a job, or empty
 * @param journalEnd the offset in that journal at which this job ends
 */
public record Ticket(
        String received,
        String protocol,
        String client,
        String name,
        String user,
        int copies,
        long bytes,
        String queue,
        String ended,
        String journal,
        long journalEnd) {
    /** The queue of a server that names none, and of every job from before there were queues. */
    public static final String DEFAULT_QUEUE = "default";

    static final Map<String, Object> ADDED_KEYS =
            Map.of("queue", DEFAULT_QUEUE, "ended", "", "journal", "", "journalEnd", 0);

    /** Every ticket stays in memory, so the texts that many have in common are shared. */
    public Ticket {
        protocol = protocol.intern();
        client = client.intern();
        name = name.intern();
        user = user.intern();
        queue = queue.intern();
        ended = ended.intern();
        journal = journal.intern();
    }

    /** The present time, as a ticket states it. */
    public static String now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
    }

    /** When the job arrived, unless the ticket was edited into something that is no time. */
    public Optional<Instant> arrival() {
        try {
            return Optional.of(Instant.parse(received));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}

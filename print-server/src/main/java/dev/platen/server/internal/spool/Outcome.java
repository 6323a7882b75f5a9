package dev.platen.server.internal.spool;

/**
 * The part of a report that a list of jobs shows, and that is kept in memory.
 *
 * @param reason the message of the first error, or empty
 */
public record Outcome(String status, int pages, String name, String reason) {
    /** Stands in for the outcome of a job that has none yet. */
    public static final Outcome QUEUED = new Outcome("queued", 0, "", "");

    public Outcome {
        status = status.intern();
        name = name.intern();
        reason = reason.intern();
    }
}

package dev.platen.stream;

import java.time.Duration;
import java.util.List;

/**
 * The jobs in what has {@link Arrived}. Offsets count from its first byte.
 *
 * @param jobs in order; bytes that are used but lie in no job hold only status queries, PJL and padding
 * @param used how many bytes are dealt with; the others are to be offered again, with what arrives after them
 * @param state the printer's state after the bytes that are used
 * @param replies the answers to status queries, also to those in bytes that are not used yet
 * @param timedStatus how often the host wants {@link #TIMED_STATUS}, or zero
 * @param stoppedEarly whether the other bytes are worth offering again at once
 * @param lostState whether the stream set more than a state can hold, so that its oldest settings were dropped
 * @param hasErrors whether the reading met an error. If that is for want of a form or macro which an earlier job has
 *     yet to store, the cuts are only right when the bytes are offered again after that job
 */
public record Cuts(
        List<Job> jobs,
        long used,
        StreamState state,
        List<Reply> replies,
        Duration timedStatus,
        boolean stoppedEarly,
        boolean lostState,
        boolean hasErrors) {
    /** What {@code @PJL USTATUS TIMED} asks for. */
    public static final String TIMED_STATUS =
            "@PJL USTATUS TIMED\r\nCODE=10001\r\nDISPLAY=\"READY\"\r\nONLINE=TRUE\r\n\f";

    /** Copies the lists. */
    public Cuts {
        jobs = List.copyOf(jobs);
        replies = List.copyOf(replies);
    }

    /**
     * The bytes from {@code start} up to {@code end}.
     *
     * @param state the state in which the printer reads them
     */
    public record Job(long start, long end, StreamState state, Boundary boundary) {}

    /** What ends a job. */
    public enum Boundary {
        /** A universal exit, or PJL's EOJ. */
        END_OF_JOB,
        /** A place where nothing was half done, or the end that the host gave the stream. */
        REST,
        /** The stream broke off with a page, form or command half done. */
        CUT_OFF
    }

    /**
     * Bytes for the host.
     *
     * @param offset where the query ends, by which one that is offered again is known to be answered
     * @param text one byte to a character
     */
    public record Reply(long offset, String text) {}
}

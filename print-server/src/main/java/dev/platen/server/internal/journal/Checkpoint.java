package dev.platen.server.internal.journal;

import dev.platen.stream.StreamState;
import java.util.List;

/**
 * How far a journal has been cut into jobs. Offsets count from the first byte of the connection.
 *
 * @param cutTo where the bytes start that are in no job
 * @param state the printer's state there
 * @param jobs the latest cuts; a crash may have come before the spool took them all
 */
record Checkpoint(String queue, String client, long cutTo, StreamState state, List<Job> jobs) {
    /** {@code ended} is the word of an {@link dev.platen.server.internal.spool.Ending}. */
    record Job(long start, long end, StreamState state, String ended) {}
}

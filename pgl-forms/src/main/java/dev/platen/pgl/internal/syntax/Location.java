package dev.platen.pgl.internal.syntax;

/**
 * A place in a job.
 *
 * @param offset in bytes, counted from 0
 * @param line counted from 1
 */
public record Location(long offset, long line) {
    /** For data that comes from no job. */
    public static final Location NONE = new Location(0, 0);
}

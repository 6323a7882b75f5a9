package dev.platen.pcl.internal.macro;

/**
 * A stored macro. Two are equal only if they share their array.
 *
 * @param offset where its commands stood in the job
 */
@SuppressWarnings("ArrayRecordComponent") // The array is read in place on every run, and is never changed.
public record Macro(byte[] body, long offset) {}

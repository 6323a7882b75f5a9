package dev.platen;

/**
 * Something in a job that could not be printed as written, and what was done instead.
 *
 * @param code a stable name, such as {@code pcl.unknown-command}
 * @param dialect the language being read, or {@code job} outside any
 * @param offset the byte at which the cause starts, counted from 0
 * @param line the line of the cause, counted from 1, or 0 in a language that has no lines
 * @param message may quote the job, control characters included; escape it before showing it on a terminal
 */
public record Diagnostic(Severity severity, String code, String dialect, long offset, long line, String message) {}

package dev.platen.cli.internal.job;

import static dev.platen.DiagnosticCode.error;
import static dev.platen.DiagnosticCode.note;
import static dev.platen.DiagnosticCode.warning;

import dev.platen.DiagnosticCode;

/** The diagnostics of the command line. */
public final class CliCode {
    /** An input is missing, is a folder, cannot be read, or changes while a batch reads it. */
    public static final DiagnosticCode UNREADABLE = error("cli.unreadable");

    /** An output cannot be written: its folder is missing or read-only, the disk is full, or the pipe is closed. */
    public static final DiagnosticCode UNWRITABLE = error("cli.unwritable");

    /** The Java heap is too small for the job at this resolution. */
    public static final DiagnosticCode OUT_OF_MEMORY = error("cli.out-of-memory");

    /** The job has pages, but {@code --pages} and {@code --skip-blank} leave none, so nothing is written. */
    public static final DiagnosticCode NOTHING_SELECTED = warning("cli.nothing-selected");

    /** Several PNG pages go to standard output, where the files follow one another. */
    public static final DiagnosticCode JOINED_FILES = warning("cli.joined-files");

    /** In a batch, the usual name of a job's output belongs to another job or to an input, so it gets another. */
    public static final DiagnosticCode RENAMED = note("cli.renamed");

    /** A batch skips a job for an output that has its name and is newer, but whose origin is not recorded. */
    public static final DiagnosticCode ASSUMED_OUTPUT = warning("cli.assumed-output");

    /** A batch skips a job that had warnings when its output was written. */
    public static final DiagnosticCode EARLIER_WARNINGS = warning("cli.earlier-warnings");

    /** A batch skips a job that had errors when its output was written. */
    public static final DiagnosticCode EARLIER_ERRORS = error("cli.earlier-errors");

    private CliCode() {}
}

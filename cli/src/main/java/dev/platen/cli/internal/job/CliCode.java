package dev.platen.cli.internal.job;

import dev.platen.Diagnostic;
import dev.platen.DiagnosticCode;
import dev.platen.Severity;

/** The diagnostics of the command line. */
public enum CliCode implements DiagnosticCode {
    /** An input is missing, is a folder, or cannot be read. */
    UNREADABLE("cli.unreadable", Severity.ERROR),
    /** An output cannot be written: its folder is missing or read-only, the disk is full, or the pipe is closed. */
    UNWRITABLE("cli.unwritable", Severity.ERROR),
    /** The Java heap is too small for the job at this resolution. */
    OUT_OF_MEMORY("cli.out-of-memory", Severity.ERROR),
    /** The job has pages, but {@code --pages} and {@code --skip-blank} leave none, so nothing is written. */
    NOTHING_SELECTED("cli.nothing-selected", Severity.WARNING),
    /** Several PNG pages go to standard output, where the files follow one another. */
    JOINED_FILES("cli.joined-files", Severity.WARNING),
    /** In a batch, the usual name of a job's output belongs to another job or to an input, so it gets another. */
    RENAMED("cli.renamed", Severity.NOTE);

    private final String id;
    private final Severity severity;

    CliCode(String id, Severity severity) {
        this.id = id;
        this.severity = severity;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public Severity severity() {
        return severity;
    }

    /** A diagnostic about a job as a whole. */
    public Diagnostic with(String message) {
        return new Diagnostic(severity, id, "job", 0, 0, message);
    }
}

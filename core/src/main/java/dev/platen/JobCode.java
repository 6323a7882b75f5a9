package dev.platen;

/** The diagnostics that belong to no one dialect. */
public enum JobCode implements DiagnosticCode {
    EMPTY("job.empty", Severity.ERROR),
    UNSUPPORTED_LANGUAGE("job.unsupported-language", Severity.ERROR),
    LIMIT_EXCEEDED("job.limit-exceeded", Severity.ERROR),
    INTERNAL_ERROR("job.internal-error", Severity.ERROR),
    INTERRUPTED("job.interrupted", Severity.ERROR),
    NO_PAGES("job.no-pages", Severity.NOTE),
    MORE_DIAGNOSTICS("job.more-diagnostics", Severity.NOTE),
    DECODED("job.decoded", Severity.NOTE),
    BAD_ENCODING("job.bad-encoding", Severity.WARNING),
    LINE_ENDINGS("job.line-endings", Severity.NOTE),
    PJL_IGNORED("pjl.ignored", Severity.NOTE),
    PJL_FILE_COMMAND("pjl.file-command", Severity.WARNING),
    PJL_MALFORMED("pjl.malformed", Severity.WARNING);

    private final String id;
    private final Severity severity;

    JobCode(String id, Severity severity) {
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
}

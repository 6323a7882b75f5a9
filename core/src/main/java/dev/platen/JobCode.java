package dev.platen;

/** The diagnostics that belong to no one dialect. */
public enum JobCode implements DiagnosticCode {
    /** The job holds no bytes, so it is refused. */
    EMPTY("job.empty", Severity.ERROR),
    /** The job, or a part of it, is in a language that Platen does not read; a part is skipped and a whole job refused. */
    UNSUPPORTED_LANGUAGE("job.unsupported-language", Severity.ERROR),
    /** The job demands more than a limit allows, so it is refused. */
    LIMIT_EXCEEDED("job.limit-exceeded", Severity.ERROR),
    /** Platen has a fault of its own, and stops the job. */
    INTERNAL_ERROR("job.internal-error", Severity.ERROR),
    /** The job was stopped from outside, or took longer than the server allows. */
    INTERRUPTED("job.interrupted", Severity.ERROR),
    /** The job prints no page, as when it only stores a form or a font. */
    NO_PAGES("job.no-pages", Severity.NOTE),
    /** A code came up more than a hundred times, and the rest are only counted. */
    MORE_DIAGNOSTICS("job.more-diagnostics", Severity.NOTE),
    /** The encoding of the job was guessed from its bytes. */
    DECODED("job.decoded", Severity.NOTE),
    /** The job has no line ends and looks like padded records of one length, so each is read as a line. */
    RECORDS("job.records", Severity.NOTE),
    /** Some bytes are no character in the encoding of the job, and a replacement character stands for them. */
    BAD_ENCODING("job.bad-encoding", Severity.WARNING),
    /** The lines of a text end in LF alone or CR alone, and each is started at the margin. */
    LINE_ENDINGS("job.line-endings", Severity.NOTE),
    /** A PJL command is not known, so it is skipped. */
    PJL_IGNORED("pjl.ignored", Severity.NOTE),
    /** A PJL command for the disk of a printer is skipped with its data. */
    PJL_FILE_COMMAND("pjl.file-command", Severity.WARNING),
    /** A PJL line is cut short, too long or incomplete, and is read as far as it goes. */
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

package dev.platen;

import java.util.List;
import java.util.Locale;

/** How a job went, from best to worst. The command line's reports and the server use the same four. */
public enum JobStatus {
    /** The pages are as the job meant them. There may be notes. */
    OK,
    /** Everything is on the pages, but they may differ from a printer's. */
    WARNINGS,
    /** Something that the job asked for is missing from the pages. */
    ERRORS,
    /** The job was refused, or its output could not be written. */
    FAILED;

    /** The status of a job that was read to its end with these diagnostics. It is never {@link #FAILED}. */
    public static JobStatus of(List<Diagnostic> diagnostics) {
        JobStatus status = OK;
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.severity() == Severity.ERROR) {
                return ERRORS;
            } else if (diagnostic.severity() == Severity.WARNING) {
                status = WARNINGS;
            }
        }
        return status;
    }

    /** The name used in reports, such as {@code warnings}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}

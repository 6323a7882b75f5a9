package dev.platen.pgl.internal.syntax;

import dev.platen.DiagnosticCode;
import dev.platen.spi.JobContext;

/** Takes diagnostics. */
public interface Reporter {
    /** For work whose faults are reported at another time. */
    Reporter SILENT = (code, location, message) -> {};

    /** The message says what was wrong, then what was done instead. */
    void report(DiagnosticCode code, Location location, String message);

    /** Passes diagnostics on to a job. */
    static Reporter to(JobContext job) {
        return (code, location, message) -> job.report(code, location.offset(), location.line(), message);
    }
}

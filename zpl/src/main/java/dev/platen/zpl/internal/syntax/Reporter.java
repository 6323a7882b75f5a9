package dev.platen.zpl.internal.syntax;

import dev.platen.DiagnosticCode;
import dev.platen.spi.JobContext;

/** Takes the diagnostics of one command or field, whose place in the job it knows. */
@FunctionalInterface
public interface Reporter {
    Reporter SILENT = (code, message) -> {};

    /** Reports what was wrong, then a semicolon and what was done instead. */
    void report(DiagnosticCode code, String message);

    /** Reports to a job, at the place of a command. */
    static Reporter of(JobContext job, Command command) {
        return (code, message) -> job.report(code, command.offset(), command.line(), message);
    }
}

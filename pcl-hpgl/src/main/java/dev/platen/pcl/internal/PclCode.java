package dev.platen.pcl.internal;

import dev.platen.DiagnosticCode;
import dev.platen.Severity;

/** The diagnostics of the PCL interpreter. */
public enum PclCode implements DiagnosticCode {
    /** An escape sequence is well formed but is no PCL 5 command, so it is skipped with its data. */
    UNKNOWN_COMMAND("pcl.unknown-command", Severity.WARNING),
    /** A command would change the page on some printer, and Platen skips it. */
    UNSUPPORTED_COMMAND("pcl.unsupported-command", Severity.WARNING),
    /** An escape sequence breaks off at a byte that cannot belong to it, which is then read as text. */
    MALFORMED_COMMAND("pcl.malformed-command", Severity.WARNING),
    /** A command has a value or data that the manual does not allow, so it is ignored. */
    INVALID_PARAMETER("pcl.invalid-parameter", Severity.WARNING),
    /** A margin or length does not fit the page, so it is ignored as a printer ignores it. */
    DOES_NOT_FIT("pcl.does-not-fit", Severity.NOTE),
    /** The job ends inside a command, its data or a macro definition. */
    CUT_SHORT("pcl.cut-short", Severity.WARNING),
    /** Text runs past the right margin with wrapping off, so its end is not printed, as on a printer. */
    TEXT_CLIPPED("pcl.text-clipped", Severity.NOTE),
    /** The job runs a macro that it did not define, which may have been stored in the printer. */
    MISSING_MACRO("pcl.missing-macro", Severity.WARNING),
    /** The job uses a pattern that it did not define, which may have been stored in the printer. */
    MISSING_PATTERN("pcl.missing-pattern", Severity.WARNING);

    private final String id;
    private final Severity severity;

    PclCode(String id, Severity severity) {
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

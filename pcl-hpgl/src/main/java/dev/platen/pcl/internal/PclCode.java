package dev.platen.pcl.internal;

import static dev.platen.DiagnosticCode.note;
import static dev.platen.DiagnosticCode.warning;

import dev.platen.DiagnosticCode;

/** The diagnostics of the PCL interpreter. */
public final class PclCode {
    /** An escape sequence is well formed but is no PCL 5 command, so it is skipped with its data. */
    public static final DiagnosticCode UNKNOWN_COMMAND = warning("pcl.unknown-command");

    /** A command would change the page on some printer, and Platen skips it. */
    public static final DiagnosticCode UNSUPPORTED_COMMAND = warning("pcl.unsupported-command");

    /** An escape sequence breaks off at a byte that cannot belong to it, which is then read as text. */
    public static final DiagnosticCode MALFORMED_COMMAND = warning("pcl.malformed-command");

    /** A command has a value or data that the manual does not allow, so it is ignored. */
    public static final DiagnosticCode INVALID_PARAMETER = warning("pcl.invalid-parameter");

    /** A margin or length does not fit the page, so it is ignored as a printer ignores it. */
    public static final DiagnosticCode DOES_NOT_FIT = note("pcl.does-not-fit");

    /** The job ends inside a command, its data or a macro definition. */
    public static final DiagnosticCode CUT_SHORT = warning("pcl.cut-short");

    /** Text runs past the right margin with wrapping off, so its end is not printed, as on a printer. */
    public static final DiagnosticCode TEXT_CLIPPED = note("pcl.text-clipped");

    /** The job runs a macro that it did not define, which may have been stored in the printer. */
    public static final DiagnosticCode MISSING_MACRO = warning("pcl.missing-macro");

    /** The job uses a pattern that it did not define, which may have been stored in the printer. */
    public static final DiagnosticCode MISSING_PATTERN = warning("pcl.missing-pattern");

    private PclCode() {}
}

package dev.platen.pgl.internal.syntax;

import dev.platen.DiagnosticCode;

/** Takes diagnostics. */
public interface Reporter {
    /** The message says what was wrong, then what was done instead. */
    void report(DiagnosticCode code, Location location, String message);
}

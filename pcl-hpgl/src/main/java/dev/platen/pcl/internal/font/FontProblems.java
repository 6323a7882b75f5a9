package dev.platen.pcl.internal.font;

import dev.platen.DiagnosticCode;

/** Takes the diagnostics of fonts. The interpreter adds the offset that it has reached. */
@FunctionalInterface
public interface FontProblems {
    void report(DiagnosticCode code, String message);
}

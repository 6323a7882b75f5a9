package dev.platen.hp.internal.font;

import dev.platen.DiagnosticCode;

/** Takes the diagnostics of fonts. The interpreter adds the offset that it has reached. */
@FunctionalInterface
public interface FontReporter {
    void report(DiagnosticCode code, String message);
}

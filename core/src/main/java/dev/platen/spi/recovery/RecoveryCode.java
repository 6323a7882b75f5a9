package dev.platen.spi.recovery;

import static dev.platen.DiagnosticCode.note;
import static dev.platen.DiagnosticCode.warning;

import dev.platen.DiagnosticCode;

/** The diagnostics of {@link TextRecovery}. */
public final class RecoveryCode {
    /** The codes of a downloaded font are not its characters, so its text was recovered from its tables or shapes. */
    public static final DiagnosticCode RECOVERED = note("font.text-recovered");

    /** Glyphs of a downloaded font match neither their codes nor any known character, so a search will miss them. */
    public static final DiagnosticCode NOT_RECOVERED = warning("font.text-not-recovered");

    private RecoveryCode() {}
}

package dev.platen.pcl.internal.font;

import dev.platen.DiagnosticCode;
import dev.platen.Severity;

/** The diagnostics of PCL and HP-GL/2 fonts. */
public enum FontCode implements DiagnosticCode {
    /** A downloaded font header, character or symbol set cannot be read. */
    MALFORMED("font.malformed", Severity.WARNING),
    /** A job selects or downloads to a font ID that no font has. */
    ABSENT("font.absent", Severity.WARNING),
    /** A downloaded font is in Intellifont format, so a resident font prints in its place. */
    INTELLIFONT("font.intellifont", Severity.WARNING),
    /** No font has the typeface that a job asks for, so the closest font prints, as on a printer. */
    TYPEFACE_SUBSTITUTED("font.typeface-substituted", Severity.NOTE),
    /** No font has the symbol set that a job asks for, so the default set is used. */
    UNKNOWN_SYMBOL_SET("font.unknown-symbol-set", Severity.WARNING),
    /** An OCR or CJK font, or a font named as a substitute, is not installed. */
    NOT_INSTALLED("font.not-installed", Severity.WARNING),
    /** Platen has no glyph for a character that the printer's font has, so a box prints in its place. */
    MISSING_GLYPH("font.missing-glyph", Severity.WARNING),
    /** A job prints a character that it never downloaded, which leaves a space, as on a printer. */
    MISSING_CHARACTER("font.missing-character", Severity.NOTE);

    private final String id;
    private final Severity severity;

    FontCode(String id, Severity severity) {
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

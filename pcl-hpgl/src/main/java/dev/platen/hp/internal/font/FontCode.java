package dev.platen.hp.internal.font;

import static dev.platen.DiagnosticCode.error;
import static dev.platen.DiagnosticCode.note;
import static dev.platen.DiagnosticCode.warning;

import dev.platen.DiagnosticCode;

/** The diagnostics of PCL and HP-GL/2 fonts. */
public final class FontCode {
    /** A font file, or a downloaded font header, character or symbol set, is damaged. */
    public static final DiagnosticCode MALFORMED = warning("font.malformed");

    /** A job prints a character whose download was damaged, so it is missing from the page. */
    public static final DiagnosticCode CHARACTER_LOST = error("font.character-lost");

    /** A job selects or downloads to a font ID that no font has. */
    public static final DiagnosticCode ABSENT = warning("font.absent");

    /** A downloaded font is in Intellifont format, so a resident font prints in its place. */
    public static final DiagnosticCode INTELLIFONT = warning("font.intellifont");

    /** No font has the typeface that a job asks for, so the closest font prints, as on a printer. */
    public static final DiagnosticCode TYPEFACE_SUBSTITUTED = note("font.typeface-substituted");

    /** No font has the symbol set that a job asks for, so the default set is used. */
    public static final DiagnosticCode UNKNOWN_SYMBOL_SET = warning("font.unknown-symbol-set");

    /** An OCR or CJK font, or a font named as a substitute, is not installed. */
    public static final DiagnosticCode NOT_INSTALLED = warning("font.not-installed");

    /** No resident or installed font has a character, so a box prints in its place. */
    public static final DiagnosticCode MISSING_GLYPH = warning("font.missing-glyph");

    /** A job prints a character that it never downloaded, which leaves a space, as on a printer. */
    public static final DiagnosticCode MISSING_CHARACTER = warning("font.missing-character");

    private FontCode() {}
}

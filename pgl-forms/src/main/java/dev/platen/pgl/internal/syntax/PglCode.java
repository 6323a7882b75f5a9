package dev.platen.pgl.internal.syntax;

import static dev.platen.DiagnosticCode.error;
import static dev.platen.DiagnosticCode.note;
import static dev.platen.DiagnosticCode.warning;

import dev.platen.DiagnosticCode;

/** What can go wrong in a PGL job, apart from the inside of a barcode. */
public final class PglCode {
    /** A line is not a PGL command, so it is left out. */
    public static final DiagnosticCode UNKNOWN_COMMAND = error("pgl.unknown-command");

    /** A parameter is missing, malformed or out of range, so its line is left out. */
    public static final DiagnosticCode SYNTAX = error("pgl.syntax");

    /** A text or data field lacks its closing delimiter, so it is left out. */
    public static final DiagnosticCode DELIMITER = error("pgl.delimiter");

    /** A block or definition lacks its STOP or END, so it ends where the next thing starts. */
    public static final DiagnosticCode UNTERMINATED = error("pgl.unterminated");

    /** A command that needs Execute mode stands outside it, so it is left out. */
    public static final DiagnosticCode WRONG_MODE = error("pgl.wrong-mode");

    /** An element lies outside its form, so it is left out. */
    public static final DiagnosticCode OFF_FORM = error("pgl.off-form");

    /** The job executes a form that neither it nor a preloaded job has created, so nothing prints for it. */
    public static final DiagnosticCode MISSING_FORM = error("pgl.missing-form");

    /** Data is sent for a field that the form does not have, so it is left out. */
    public static final DiagnosticCode UNKNOWN_FIELD = error("pgl.unknown-field");

    /** Data is longer than its dynamic field, so the field stays empty. */
    public static final DiagnosticCode FIELD_TOO_LONG = error("pgl.field-too-long");

    /** The start value of an incremental field does not fit its step mask, so the field is left out. */
    public static final DiagnosticCode INCREMENT = error("pgl.increment");

    /** A logo's dots or image file cannot be read, so they are left out. */
    public static final DiagnosticCode BAD_LOGO = error("pgl.bad-logo");

    /** A form calls a logo that only the printer holds, so the form prints without it. */
    public static final DiagnosticCode MISSING_LOGO = warning("pgl.missing-logo");

    /** The job runs a stored file that only the printer holds, so nothing is run. */
    public static final DiagnosticCode MISSING_FILE = warning("pgl.missing-file");

    /** A typeface is not available, so a similar one stands in. */
    public static final DiagnosticCode FONT_SUBSTITUTED = warning("pgl.font-substituted");

    /** No available font has a character, so a stand-in takes its place. */
    public static final DiagnosticCode MISSING_GLYPH = warning("pgl.missing-glyph");

    /** A line of text or the bars of a barcode run past the edge of the page, so they are cut off there. */
    public static final DiagnosticCode CLIPPED = warning("pgl.clipped");

    /** Part of a line is not valid, so the rest is obeyed without it. */
    public static final DiagnosticCode PARAMETER_IGNORED = warning("pgl.parameter-ignored");

    /** A command would change the page in a way that Platen does not reproduce, so it is skipped. */
    public static final DiagnosticCode UNSUPPORTED = warning("pgl.unsupported");

    /** A command concerns the printer or its host and not the page, so it has no effect. */
    public static final DiagnosticCode IGNORED = note("pgl.ignored");

    private PglCode() {}
}

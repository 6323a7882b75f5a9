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

    /** A text or data field lacks its closing delimiter or holds the delimiter itself, so all or part of it is left out. */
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
    public static final DiagnosticCode MISSING_LOGO = error("pgl.missing-logo");

    /** The job runs a stored file that only the printer holds, so nothing is run. */
    public static final DiagnosticCode MISSING_FILE = error("pgl.missing-file");

    /** A typeface is not installed or its file is damaged, so a similar one stands in. */
    public static final DiagnosticCode FONT_SUBSTITUTED = warning("pgl.font-substituted");

    /** No available font has a character, so a stand-in takes its place. */
    public static final DiagnosticCode MISSING_GLYPH = warning("pgl.missing-glyph");

    /** The manual does not show what a national set prints for a character, so a likely one stands in. */
    public static final DiagnosticCode UNCONFIRMED_CHARACTER = warning("pgl.unconfirmed-character");

    /** Text is in a script whose letters must be joined or reordered, such as Arabic, and each prints on its own. */
    public static final DiagnosticCode UNSHAPED_SCRIPT = warning("pgl.unshaped-script");

    /** A step mask has a digit over a character that cannot count; a printer refuses the field, and Platen prints it. */
    public static final DiagnosticCode MASK_DIGIT = warning("pgl.mask-digit");

    /** A field prints a part of an RFID tag that its form has not written, so it is left out. */
    public static final DiagnosticCode TAG_UNKNOWN = error("pgl.tag-unknown");

    /** Data is longer than a dynamic field that is set to cut it, so its end is left out. */
    public static final DiagnosticCode TRUNCATED = warning("pgl.truncated");

    /** A line printer's image is cut short or in an unknown mode, so some or all of it is missing. */
    public static final DiagnosticCode IMAGE_MISSING = error("pgl.image-missing");

    /** The job's own commands make a printer pass over data, such as a field that is filled twice, so it is left out. */
    public static final DiagnosticCode DATA_SKIPPED = warning("pgl.data-skipped");

    /** Content runs past the edge of a page whose size the job did not choose, so it is cut off there. */
    public static final DiagnosticCode PAGE_TOO_SMALL = error("pgl.page-too-small");

    /** Content runs past an edge that the job itself has set, so it is cut off there as on a printer. */
    public static final DiagnosticCode CLIPPED = warning("pgl.clipped");

    /** Part of a line is not valid, so the rest is obeyed without it. */
    public static final DiagnosticCode PARAMETER_IGNORED = warning("pgl.parameter-ignored");

    /** A command would change the page in a way that Platen does not reproduce, so it is skipped. */
    public static final DiagnosticCode UNSUPPORTED = warning("pgl.unsupported");

    /** A command concerns the printer or its host and not the page, so it has no effect. */
    public static final DiagnosticCode IGNORED = note("pgl.ignored");

    private PglCode() {}
}

package dev.platen.pgl.internal.syntax;

import dev.platen.DiagnosticCode;
import dev.platen.Severity;

/** What can go wrong in a PGL job, apart from the inside of a barcode. */
public enum PglCode implements DiagnosticCode {
    /** A line is not a PGL command, so it is left out. */
    UNKNOWN_COMMAND("pgl.unknown-command", Severity.ERROR),
    /** A parameter is missing, malformed or out of range, so its line is left out. */
    SYNTAX("pgl.syntax", Severity.ERROR),
    /** A text or data field lacks its closing delimiter, so it is left out. */
    DELIMITER("pgl.delimiter", Severity.ERROR),
    /** A block or definition lacks its STOP or END, so it ends where the next thing starts. */
    UNTERMINATED("pgl.unterminated", Severity.ERROR),
    /** A command that needs Execute mode stands outside it, so it is left out. */
    WRONG_MODE("pgl.wrong-mode", Severity.ERROR),
    /** An element lies outside its form, so it is left out. */
    OFF_FORM("pgl.off-form", Severity.ERROR),
    /** The job executes a form that neither it nor a preloaded job has created, so nothing prints for it. */
    MISSING_FORM("pgl.missing-form", Severity.ERROR),
    /** Data is sent for a field that the form does not have, so it is left out. */
    UNKNOWN_FIELD("pgl.unknown-field", Severity.ERROR),
    /** Data is longer than its dynamic field, so the field stays empty. */
    FIELD_TOO_LONG("pgl.field-too-long", Severity.ERROR),
    /** The start value of an incremental field does not fit its step mask, so the field is left out. */
    INCREMENT("pgl.increment", Severity.ERROR),
    /** A logo's dots or image file cannot be read, so they are left out. */
    BAD_LOGO("pgl.bad-logo", Severity.ERROR),
    /** A form calls a logo that only the printer holds, so the form prints without it. */
    MISSING_LOGO("pgl.missing-logo", Severity.WARNING),
    /** The job runs a stored file that only the printer holds, so nothing is run. */
    MISSING_FILE("pgl.missing-file", Severity.WARNING),
    /** A typeface is not available, so a similar one stands in. */
    FONT_SUBSTITUTED("pgl.font-substituted", Severity.WARNING),
    /** No available font has a character, so a stand-in takes its place. */
    MISSING_GLYPH("pgl.missing-glyph", Severity.WARNING),
    /** A line of text or the bars of a barcode run past the edge of the page, so they are cut off there. */
    CLIPPED("pgl.clipped", Severity.WARNING),
    /** Part of a line is not valid, so the rest is obeyed without it. */
    PARAMETER_IGNORED("pgl.parameter-ignored", Severity.WARNING),
    /** A command would change the page in a way that Platen does not reproduce, so it is skipped. */
    UNSUPPORTED("pgl.unsupported", Severity.WARNING),
    /** A command concerns the printer or its host and not the page, so it has no effect. */
    IGNORED("pgl.ignored", Severity.NOTE);

    private final String id;
    private final Severity severity;

    PglCode(String id, Severity severity) {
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

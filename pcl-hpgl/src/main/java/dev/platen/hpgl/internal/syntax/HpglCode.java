package dev.platen.hpgl.internal.syntax;

import dev.platen.DiagnosticCode;
import dev.platen.Severity;

/** The diagnostics of HP-GL/2 and of plot files. */
public enum HpglCode implements DiagnosticCode {
    /** A mnemonic or an HP RTL escape is not one that Platen knows, and is skipped. */
    UNKNOWN_COMMAND("hpgl.unknown-command", Severity.WARNING),
    /** A command has too few parameters or one outside its range, and the rest of it is ignored. */
    INVALID_PARAMETER("hpgl.invalid-parameter", Severity.WARNING),
    /** Bytes between commands belong to no command, and are skipped. */
    STRAY_BYTES("hpgl.stray-bytes", Severity.WARNING),
    /** The job ends inside a command. */
    TRUNCATED("hpgl.truncated", Severity.WARNING),
    /** A label lacks its terminator, and ends at an escape or, in a plot file, with its line. */
    UNTERMINATED_LABEL("hpgl.unterminated-label", Severity.WARNING),
    /** A command that only plotters carry out is inside a PCL job, and is ignored as a printer ignores it. */
    PLOTTER_COMMAND("hpgl.plotter-command", Severity.NOTE),
    /** FT or SV names a pattern that is not defined, so solid ink is used. */
    MISSING_PATTERN("hpgl.missing-pattern", Severity.WARNING),
    /** The drawing does not fit the plot size that the file states, so the page is made larger. */
    PAGE_ENLARGED("hpgl.page-enlarged", Severity.NOTE),
    /** The drawing is too large for the chosen paper or for the limit on a page, and is scaled down. */
    PAGE_REDUCED("hpgl.page-reduced", Severity.WARNING),
    /** Part of the drawing lies wholly outside the plot size that the file clips to, and is left out. */
    OUTSIDE_PLOT("hpgl.outside-plot", Severity.NOTE);

    private final String id;
    private final Severity severity;

    HpglCode(String id, Severity severity) {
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

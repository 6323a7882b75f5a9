package dev.platen.hpgl.internal.syntax;

import static dev.platen.DiagnosticCode.error;
import static dev.platen.DiagnosticCode.note;
import static dev.platen.DiagnosticCode.warning;

import dev.platen.DiagnosticCode;

/** The diagnostics of HP-GL/2 and of plot files. */
public final class HpglCode {
    /** A mnemonic or an HP RTL escape is not one that Platen knows, and is skipped. */
    public static final DiagnosticCode UNKNOWN_COMMAND = warning("hpgl.unknown-command");

    /** A command has too few parameters or one outside its range, and the rest of it is ignored. */
    public static final DiagnosticCode INVALID_PARAMETER = warning("hpgl.invalid-parameter");

    /** Bytes between commands belong to no command, and are skipped. */
    public static final DiagnosticCode STRAY_BYTES = warning("hpgl.stray-bytes");

    /** The job ends inside a command. */
    public static final DiagnosticCode TRUNCATED = warning("hpgl.truncated");

    /** A label lacks its terminator, and ends at an escape or, in a plot file, with its line. */
    public static final DiagnosticCode UNTERMINATED_LABEL = warning("hpgl.unterminated-label");

    /** A command that only plotters carry out is inside a PCL job, and is ignored as a printer ignores it. */
    public static final DiagnosticCode PLOTTER_COMMAND = note("hpgl.plotter-command");

    /** FT or SV names a pattern that is not defined, so solid ink is used. */
    public static final DiagnosticCode MISSING_PATTERN = warning("hpgl.missing-pattern");

    /** The drawing does not fit the plot size that the file states, so the page is made larger. */
    public static final DiagnosticCode PAGE_ENLARGED = note("hpgl.page-enlarged");

    /** The drawing is too large for the chosen paper or for any plotter, and is scaled down. */
    public static final DiagnosticCode PAGE_REDUCED = warning("hpgl.page-reduced");

    /** The page is too large for a picture at 300 dpi, so pictures get a lower resolution; a PDF is not affected. */
    public static final DiagnosticCode RESOLUTION_LOWERED = note("hpgl.resolution-lowered");

    /** The drawing passes the picture frame or the plot size that it is clipped to, or a label its window, and is cut off. */
    public static final DiagnosticCode OUTSIDE_PLOT = warning("hpgl.outside-plot");

    /** HP RTL raster data is in a compression method that Platen does not read, so it is left out. */
    public static final DiagnosticCode UNSUPPORTED_DATA = error("hpgl.unsupported-data");

    private HpglCode() {}
}

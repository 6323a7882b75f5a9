package dev.platen.pcl.internal.state;

import static dev.platen.DiagnosticCode.error;
import static dev.platen.DiagnosticCode.note;
import static dev.platen.DiagnosticCode.warning;

import dev.platen.DiagnosticCode;

/** The diagnostics of the PCL interpreter. */
public final class PclCode {
    /** An escape sequence is well formed but is no PCL 5 command, so it is skipped with its data. */
    public static final DiagnosticCode UNKNOWN_COMMAND = warning("pcl.unknown-command");

    /** A command would change the page on some printer, and Platen skips it. */
    public static final DiagnosticCode UNSUPPORTED_COMMAND = warning("pcl.unsupported-command");

    /** The job holds a picture or a barcode in a form that Platen does not read, so it is left out. */
    public static final DiagnosticCode UNSUPPORTED_DATA = error("pcl.unsupported-data");

    /** An escape sequence breaks off at a byte that cannot belong to it, which is then read as text. */
    public static final DiagnosticCode MALFORMED_COMMAND = warning("pcl.malformed-command");

    /** A command has a value or data that the manual does not allow, so it is ignored. */
    public static final DiagnosticCode INVALID_PARAMETER = warning("pcl.invalid-parameter");

    /** A margin or length does not fit the page, so it is ignored as a printer ignores it. */
    public static final DiagnosticCode DOES_NOT_FIT = note("pcl.does-not-fit");

    /** The job ends inside a command, its data or a macro definition. */
    public static final DiagnosticCode CUT_SHORT = error("pcl.cut-short");

    /** Text passes the right margin or the edge of the paper, the picture frame or a window, and is cut off there. */
    public static final DiagnosticCode TEXT_CLIPPED = warning("pcl.text-clipped");

    /** Raster graphics have ink beyond the right or bottom edge of the paper, which is cut off. */
    public static final DiagnosticCode RASTER_CLIPPED = warning("pcl.raster-clipped");

    /** Text or raster graphics are cut off at an edge of paper that the job did not choose. */
    public static final DiagnosticCode PAGE_TOO_SMALL = error("pcl.page-too-small");

    /** A report that names no paper has lines that are too long for Letter, so it is printed on wider paper. */
    public static final DiagnosticCode WIDE_PAPER = note("pcl.wide-paper");

    /** Raster graphics follow the rules of a LaserJet, and may have been meant for an inkjet printer that has others. */
    public static final DiagnosticCode INKJET_COLOR = warning("pcl.inkjet-color");

    /** Plain text has lines that are too long for the paper that is set, so it is printed smaller. */
    public static final DiagnosticCode TEXT_CONDENSED = warning("pcl.text-condensed");

    /** Plain text has a line that is too long for any page, so it goes on in the next line. */
    public static final DiagnosticCode TEXT_WRAPPED = warning("pcl.text-wrapped");

    /** A block of Kyocera's PRESCRIBE sets the printer up, and is skipped. */
    public static final DiagnosticCode PRESCRIBE = note("pcl.prescribe");

    /** A block of Kyocera's PRESCRIBE prints something, which is missing from the page. */
    public static final DiagnosticCode PRESCRIBE_PRINTS = error("pcl.prescribe-prints");

    /** The job runs a macro that it did not define, which may have been stored in the printer. */
    public static final DiagnosticCode MISSING_MACRO = error("pcl.missing-macro");

    /** The job selects a pattern that it did not define, which may have been stored in the printer. */
    public static final DiagnosticCode MISSING_PATTERN = warning("pcl.missing-pattern");

    /** A rectangle is to be filled with a pattern that the job did not define, so it is left out. */
    public static final DiagnosticCode MISSING_FILL = error("pcl.missing-fill");

    /** The data does not suit the symbology, so the barcode is left out. */
    public static final DiagnosticCode BARCODE_DATA = error("pcl.barcode-data");

    /** The barcode type is not one that Platen draws, or its command is malformed, so no bars are printed. */
    public static final DiagnosticCode BARCODE_COMMAND = error("pcl.barcode-command");

    /** A barcode reaches past the edge of the sheet and may not scan. */
    public static final DiagnosticCode BARCODE_CLIPPED = warning("pcl.barcode-clipped");

    /** The readable line of a barcode is set in a stand-in for a font that is not installed. */
    public static final DiagnosticCode BARCODE_STAND_IN = note("pcl.barcode-stand-in");

    /** Advice for a message about content that is cut off. A Page Size command in the job overrides the option. */
    public static final String LARGER_PAPER = "Choose larger paper, in the job or, if it names none, with --paper";

    private PclCode() {}
}

package dev.platen.arrange;

import static dev.platen.DiagnosticCode.error;
import static dev.platen.DiagnosticCode.note;
import static dev.platen.DiagnosticCode.warning;

import dev.platen.DiagnosticCode;

/** The diagnostics of splitting and of sheet layouts. */
public final class ArrangeCode {
    /** Pages come before the first match, or no page matches; they become a document of their own. */
    public static final DiagnosticCode UNMATCHED = warning("split.unmatched");

    /** A document's name belongs to another file, so it gets a number. */
    public static final DiagnosticCode RENAMED = warning("split.renamed");

    /** The pattern needs too many steps or too much stack for one page; nothing is written. */
    public static final DiagnosticCode PATTERN_TOO_SLOW = error("split.pattern-too-slow");

    /** A label has ink beyond its place on the sheet, which is cut off. */
    public static final DiagnosticCode LABEL_CUT = error("sheet.label-cut");

    /** A label fits its place on the sheet only sideways, so it is turned. */
    public static final DiagnosticCode LABEL_TURNED = note("sheet.label-turned");

    private ArrangeCode() {}
}

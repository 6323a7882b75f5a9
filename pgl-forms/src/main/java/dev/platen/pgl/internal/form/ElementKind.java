package dev.platen.pgl.internal.form;

import dev.platen.pgl.internal.syntax.PglException;

/** The commands that put an element on a form. */
public enum ElementKind {
    ALPHA,
    BARCODE,
    BOX,
    CORNER,
    HORZ,
    VERT,
    CIRCLE,
    ELLIPSE,
    DIAG,
    REVERSE,
    LOGO,
    PAGE,
    RFWTAG,
    RFRTAG;

    /** The printer's error number for a starting row or column outside the form, where a manual confirms one. */
    int outsideError(boolean row) {
        return switch (this) {
            case BARCODE -> row ? 93 : 94;
            case BOX -> row ? 21 : 20;
            case PAGE -> 76;
            default -> PglException.UNNUMBERED;
        };
    }
}

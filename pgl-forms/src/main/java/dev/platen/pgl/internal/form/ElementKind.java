package dev.platen.pgl.internal.form;

import dev.platen.pgl.internal.syntax.PglException;

/** The commands that put an element on a form, with the printer's confirmed numbers for a start outside it. */
public enum ElementKind {
    ALPHA,
    BARCODE(93, 94),
    BOX(21, 20),
    CORNER,
    HORZ,
    VERT,
    CIRCLE,
    ELLIPSE,
    DIAG,
    REVERSE,
    LOGO,
    PAGE(76, 76),
    RFWTAG,
    RFRTAG;

    private final int rowError;
    private final int columnError;

    ElementKind() {
        this(PglException.UNNUMBERED, PglException.UNNUMBERED);
    }

    ElementKind(int rowError, int columnError) {
        this.rowError = rowError;
        this.columnError = columnError;
    }

    int rowError() {
        return rowError;
    }

    int columnError() {
        return columnError;
    }
}

package dev.platen.pgl.internal.barcode;

/** Where the data of a barcode comes from. */
public enum FieldKind {
    /** The block's data line. */
    FIXED,
    /** {@code BFn;L}: a {@code ~BFn} command in Execute mode. */
    DYNAMIC,
    /** {@code I}: the block's data line, which holds a step mask and a start value. */
    INCREMENTAL,
    /** {@code IBFn;L}: a {@code ~IBFn} command in Execute mode. */
    DYNAMIC_INCREMENTAL;

    /** Whether the block has a data line after its parameter line. */
    public boolean hasDataLine() {
        return this == FIXED || this == INCREMENTAL;
    }
}

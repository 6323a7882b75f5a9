package dev.platen.pgl.internal.barcode;

/** Takes the faults that do not stop a barcode from printing. */
@FunctionalInterface
public interface BarcodeWarnings {
    /** The message says what was wrong, then what was done instead. */
    void warn(BarcodeCode code, String message);
}

package dev.platen.pgl.internal.barcode;

/** A barcode that cannot be printed. The message says what was wrong and that the symbol is left out. */
public final class BarcodeException extends Exception {
    private static final long serialVersionUID = 1L;

    private final BarcodeCode code;

    BarcodeException(BarcodeCode code, String fault) {
        super(fault + "; the barcode is left out");
        this.code = code;
    }

    public BarcodeCode code() {
        return code;
    }
}

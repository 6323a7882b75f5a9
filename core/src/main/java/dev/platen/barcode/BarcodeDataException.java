package dev.platen.barcode;

/** Data that a symbology cannot hold. The message says what is wrong, in words fit for a diagnostic. */
public final class BarcodeDataException extends Exception {
    private static final long serialVersionUID = 1L;

    /** The two faults that printers tell apart. */
    public enum Fault {
        /** A character, or a combination of them, has no encoding. */
        CHARACTER,
        /** There are too few or too many characters. */
        LENGTH
    }

    private final Fault fault;

    /** Creates the exception with a message that can be shown in a diagnostic. */
    public BarcodeDataException(Fault fault, String message) {
        super(message);
        this.fault = fault;
    }

    /** Whether the characters or the length are at fault. */
    public Fault fault() {
        return fault;
    }
}

package dev.platen.form;

/**
 * A dynamic field of a form.
 *
 * @param name such as {@code AF1} or {@code BF2}
 * @param maxLength the most characters that it takes
 * @param detail a barcode's type as the form writes it, or empty
 */
public record Field(String name, Kind kind, int maxLength, String detail) {
    /** What a field's value becomes. */
    public enum Kind {
        /** The value is printed as text. */
        TEXT,
        /** The value is encoded in a barcode. */
        BARCODE,
        /** The value is the name of a stored logo, which is printed. */
        LOGO,
        /** The value is written to the label's radio tag, and nothing is printed. */
        RFID
    }
}

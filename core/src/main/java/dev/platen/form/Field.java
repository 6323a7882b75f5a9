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
        TEXT,
        BARCODE,
        LOGO,
        RFID
    }
}

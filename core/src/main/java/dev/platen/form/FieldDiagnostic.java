package dev.platen.form;

import dev.platen.Diagnostic;

/**
 * Something about a filled value that printed, but not as it should: it is cut off, lies over other text or a barcode,
 * or has a character that no font can show.
 *
 * @param field the name of the value's field, such as {@code AF1}; empty for a part of the form that has no
 *     name and yet changes from copy to copy, such as text that is read from an RFID tag
 * @param diagnostic its offset and line are 0, and its message does not name the field
 */
public record FieldDiagnostic(String field, Diagnostic diagnostic) {}

package dev.platen.zpl.internal.field;

import dev.platen.zpl.internal.syntax.Reporter;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * The data of a field, after {@code ^FH} and serial numbering.
 *
 * @param bytes one byte to a character, which is what a barcode encodes
 */
public record FieldData(String bytes, CharacterSet characterSet) {
    /** The guide allows 3,072 bytes. This leaves room for any barcode's data, and for 3,072 characters in UTF-8. */
    public static final int MAX_BYTES = 4 * 3072;

    public static final FieldData EMPTY = new FieldData("", CharacterSet.DEFAULT);

    /** Data that holds any characters, in UTF-8. */
    public static FieldData of(String text) {
        return new FieldData(
                new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1), CharacterSet.UTF_8);
    }

    /** The characters that the bytes stand for. */
    public String text(Reporter reporter) {
        return characterSet.decode(bytes, reporter);
    }

    public FieldData withBytes(String newBytes) {
        return new FieldData(newBytes, characterSet);
    }

    /** This data with a byte in place of each indicator that two hexadecimal digits follow. */
    public FieldData withHexDecoded(char indicator) {
        StringBuilder decoded = new StringBuilder(bytes.length());
        for (int i = 0; i < bytes.length(); i++) {
            boolean isEscape = bytes.charAt(i) == indicator
                    && i + 2 < bytes.length()
                    && HexFormat.isHexDigit(bytes.charAt(i + 1))
                    && HexFormat.isHexDigit(bytes.charAt(i + 2));
            decoded.append(isEscape ? (char) HexFormat.fromHexDigits(bytes, i + 1, i + 3) : bytes.charAt(i));
            i += isEscape ? 2 : 0;
        }
        return withBytes(decoded.toString());
    }
}

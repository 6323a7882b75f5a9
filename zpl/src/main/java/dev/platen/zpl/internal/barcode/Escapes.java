package dev.platen.zpl.internal.barcode;

import dev.platen.barcode.Code128;
import dev.platen.zpl.internal.syntax.Reporter;
import java.util.List;

/** The escapes by which field data holds control codes and function characters. */
final class Escapes {
    private static final int CONTROL_OFFSET = 64;

    /** The shift characters of Code 93, and the ASCII characters that the letters from A on stand for after each. */
    private static final String CODE_93_SHIFTS = "&'()";

    private static final List<String> CODE_93_SHIFTED = List.of(
            "\1\2\3\4\5\6\7\10\11\12\13\14\15\16\17\20\21\22\23\24\25\26\27\30\31\32",
            "\33\34\35\36\37;<=>?[\\]^_{|}~\177\0@`\177\177\177",
            "!\"#$%&'()*+,-./0123456789:",
            "abcdefghijklmnopqrstuvwxyz");

    private Escapes() {}

    /** In Code 93, a shift character and a capital stand for one ASCII character. */
    static String code93(String data) {
        StringBuilder ascii = new StringBuilder();
        for (int at = 0; at < data.length(); at++) {
            int shift = CODE_93_SHIFTS.indexOf(data.charAt(at));
            int letter = shift >= 0 && at + 1 < data.length() ? DataFilter.CAPITALS.indexOf(data.charAt(at + 1)) : -1;
            ascii.append(
                    letter < 0 ? data.charAt(at) : CODE_93_SHIFTED.get(shift).charAt(letter));
            at += letter < 0 ? 0 : 1;
        }
        return ascii.toString();
    }

    static String quoteCode93(String value) {
        return value.replace("(", "(H").replace(")", "(I").replace("&", "(F").replace("'", "(G");
    }

    /** In PDF417, {@code \&} is a line end and {@code \\} a backslash. */
    static String pdf417(String data) {
        StringBuilder plain = new StringBuilder();
        for (int at = 0; at < data.length(); at++) {
            if (data.startsWith("\\&", at)) {
                plain.append("\r\n");
                at++;
            } else {
                plain.append(data.charAt(at));
                at += data.startsWith("\\\\", at) ? 1 : 0;
            }
        }
        return plain.toString();
    }

    static String quotePdf417(String value) {
        return value.replace("\\", "\\\\");
    }

    /** The escapes of Data Matrix. An escape character that starts none of them is data. */
    static String dataMatrix(String data, char escape, Reporter reporter) {
        StringBuilder plain = new StringBuilder();
        for (int at = 0, length; at < data.length(); at += length) {
            char code = data.charAt(at) == escape && at + 1 < data.length() ? data.charAt(at + 1) : 0;
            int digits = code == 0 ? 0 : DataFilter.digitsEnd(data, at + 2) - (at + 2);
            length = 2;
            if (code == escape) {
                plain.append(escape);
            } else if (code == '1') {
                plain.append(Code128.FNC1);
            } else if (code >= '@' && code <= '_') {
                plain.append((char) (code - CONTROL_OFFSET));
            } else if (code == 'd' && digits >= 3) {
                length = 5;
                plain.append((char) Integer.parseInt(data, at + 2, at + length, 10));
            } else if ((code == '2' && digits >= 9) || (code == '5' && digits >= 3)) {
                // A place in a series of symbols, or a code page.
                length = code == '2' ? 11 : 5;
                DataFilter.reportDropped(data.substring(at, at + length), data, reporter);
            } else {
                length = 1;
                plain.append(data.charAt(at));
            }
        }
        return plain.toString();
    }
}

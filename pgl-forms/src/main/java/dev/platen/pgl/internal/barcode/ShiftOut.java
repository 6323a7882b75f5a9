package dev.platen.pgl.internal.barcode;

import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.Code128;

/**
 * SO pairs: the control code SO and the character after it, which stand for what a data line cannot hold.
 *
 * @param code the byte that the printer takes for SO
 */
record ShiftOut(char code) {
    /** Turns the pairs of Code 128 into its function and subset characters. */
    String code128(String data) throws BarcodeDataException {
        if (data.indexOf(code) < 0) {
            return data;
        }
        StringBuilder plain = new StringBuilder(data.length());
        for (int i = 0; i < data.length(); i++) {
            char c = data.charAt(i);
            plain.append(c == code ? code128Function(data, ++i) : c);
        }
        return plain.toString();
    }

    /** Turns the pairs for FNC1 into that character, in data where any other SO is a byte like the rest. */
    String gs1(String data) {
        String function = String.valueOf(Code128.FNC1);
        return data.replace(code + "!", function).replace(code + "1", function);
    }

    /**
     * Turns the pairs of MaxiCode into control codes. A printer can be set to take another character for SO; a
     * carrier's header shows which, since it always goes on with the pair for RS.
     */
    String maxiCode(String data) {
        char so = data.startsWith("[)>") && data.startsWith("n", 4) ? data.charAt(3) : code;
        StringBuilder plain = new StringBuilder(data.length());
        for (int i = 0; i < data.length(); i++) {
            int control = data.charAt(i) == so && i + 1 < data.length() ? controlCode(data.charAt(i + 1)) : -1;
            plain.append(control < 0 ? data.charAt(i) : (char) control);
            i += control < 0 ? 0 : 1;
        }
        return plain.toString();
    }

    /** Jobs show {@code $} for EOT, {@code m} for GS and {@code n} for RS; the rest is inferred from those. */
    private static int controlCode(char partner) {
        if (partner >= ' ' && partner <= '?') {
            return partner - ' ';
        }
        return partner >= 'l' && partner <= 'o' ? partner - 'l' + 0x1C : -1;
    }

    private static char code128Function(String data, int partner) throws BarcodeDataException {
        return switch (partner < data.length() ? data.charAt(partner) : ' ') {
            case '!' -> Code128.FNC1;
            case '"' -> Code128.FNC2;
            case '#' -> Code128.FNC3;
            case '$' -> Code128.FNC4;
            case '%' -> Code128.CODE_A;
            case '&' -> Code128.CODE_B;
            case '\'' -> Code128.CODE_C;
            case '(' -> Code128.SHIFT;
            default ->
                throw new BarcodeDataException(
                        BarcodeDataException.Fault.CHARACTER,
                        "the SO at position " + partner + " is not followed by one of !\"#$%&'(");
        };
    }
}

package dev.platen.barcode;

import static dev.platen.barcode.Code128.FNC1;

import dev.platen.barcode.Code128.Subset;

/** GS1 element strings: application identifiers (AIs), each with its value. */
public final class Gs1 {
    static final char GROUP_SEPARATOR = 0x1D;

    private Gs1() {}

    /**
     * Encodes GS1-128, with the AIs of its readable line in parentheses.
     *
     * <p>The data is written either that way too, or with {@link Code128#FNC1} after each value of variable length.
     * The opening FNC1 is added if it is missing, and so is the check digit of a leading AI 00 or 01.
     */
    public static BarPattern code128(Code128 rules, String data) throws BarcodeDataException {
        DataRules.requireAtMost(Symbology.GS1_128, data, DataRules.MAX_LINEAR_LENGTH);
        int start = 0;
        String subsetCode = "";
        for (;
                start < data.length() && (data.charAt(start) == FNC1 || Code128.isSubsetCode(data.charAt(start)));
                start++) {
            subsetCode = data.charAt(start) == FNC1 ? subsetCode : data.substring(start, start + 1);
        }
        String elements = elements(data.substring(start));
        DataRules.requireAtMost(Symbology.GS1_128, elements, DataRules.MAX_LINEAR_LENGTH);
        Code128 opening = DataRules.digitRun(elements, 0) >= 4 && rules.start() == Subset.B
                ? new Code128(Subset.C, rules.digitRun())
                : rules;
        BarPattern pattern = opening.encode(subsetCode + FNC1 + elements);
        return pattern.withText(DataRules.printable(bracketed(pattern.data(), '(', ')')));
    }

    /** The modulo 10 check digit of a GS1 number, which must be all digits. */
    public static char checkDigit(String digits) {
        return CheckDigits.modulo10(digits);
    }

    /** Element strings in either notation, as a scanner would read them, with each AI between two brackets. */
    static String bracketed(String data) {
        return bracketed(scanned(elements(data)), '[', ']');
    }

    /** What a scanner makes of FNC1: nothing in first place, and GS elsewhere. */
    static String scanned(String data) {
        return (!data.isEmpty() && data.charAt(0) == FNC1 ? data.substring(1) : data).replace(FNC1, GROUP_SEPARATOR);
    }

    private static String elements(String data) {
        String plain = data.startsWith("(") ? withoutParentheses(data) : data;
        int digits = DataRules.digitRun(plain, 0);
        boolean keyed = plain.startsWith("00") || plain.startsWith("01");
        if (keyed && digits == fixedLength(prefix(plain, 0)) - 1) {
            return plain.substring(0, digits)
                    + CheckDigits.modulo10(plain.substring(2, digits))
                    + plain.substring(digits);
        }
        return plain;
    }

    private static String withoutParentheses(String data) {
        StringBuilder plain = new StringBuilder();
        int element = 0;
        for (int at = 0; at < data.length(); at++) {
            int digits = data.charAt(at) == '(' ? DataRules.digitRun(data, at + 1) : 0;
            if (digits < 2 || digits > 4 || !data.startsWith(")", at + 1 + digits)) {
                plain.append(data.charAt(at));
                continue;
            }
            int length = plain.length() - element;
            if (length > 0
                    && plain.charAt(plain.length() - 1) != FNC1
                    && length != fixedLength(prefix(plain.toString(), element))) {
                plain.append(FNC1);
            }
            element = plain.length();
            plain.append(data, at + 1, at + 1 + digits);
            at += digits + 1;
        }
        return plain.toString();
    }

    /** Marks the AIs of scanned data. From the first that is not known, the data is left as it is. */
    private static String bracketed(String scanned, char open, char close) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < scanned.length()) {
            int prefix = prefix(scanned, at);
            int digits = identifierDigits(prefix);
            if (digits == 0 || DataRules.digitRun(scanned, at) < digits) {
                return text.append(scanned, at, scanned.length()).toString();
            }
            int separator = scanned.indexOf(GROUP_SEPARATOR, at);
            int end = separator < 0 ? scanned.length() : separator;
            end = fixedLength(prefix) == 0 ? end : Math.min(end, at + fixedLength(prefix));
            text.append(open).append(scanned, at, at + digits).append(close).append(scanned, at + digits, end);
            at = end == separator ? end + 1 : end;
        }
        return text.toString();
    }

    /** The number made by the two digits at an index, or -1. */
    private static int prefix(String data, int at) {
        return DataRules.digitRun(data, at) < 2 ? -1 : Integer.parseInt(data, at, at + 2, 10);
    }

    /** The length of the AIs that start with two given digits, or 0 if there are none. */
    private static int identifierDigits(int prefix) {
        return switch (prefix) {
            case 0, 1, 2, 3, 10, 11, 12, 13, 15, 16, 17, 20, 21, 22, 30, 37 -> 2;
            case 23, 24, 25, 40, 41, 42, 71 -> 3;
            case 31, 32, 33, 34, 35, 36, 39, 43, 70, 72, 80, 81, 82 -> 4;
            default -> prefix >= 90 ? 2 : 0;
        };
    }

    /** The length of an element that needs no separator after it, AI included, or 0 for any other. */
    private static int fixedLength(int prefix) {
        return switch (prefix) {
            case 0 -> 20;
            case 1, 2, 3, 41 -> 16;
            case 11, 12, 13, 15, 16, 17 -> 8;
            case 20 -> 4;
            case 31, 32, 33, 34, 35, 36 -> 10;
            default -> 0;
        };
    }
}

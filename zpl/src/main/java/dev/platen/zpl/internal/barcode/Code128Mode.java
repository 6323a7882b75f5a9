package dev.platen.zpl.internal.barcode;

import dev.platen.barcode.BarPattern;
import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.Code128;
import dev.platen.barcode.Gs1;
import dev.platen.zpl.internal.syntax.Reporter;
import dev.platen.zpl.internal.syntax.ZplCode;

/** The modes of {@code ^BC}, which decide how field data chooses the subsets of Code 128. */
enum Code128Mode {
    /** Mode N: the data's invocation codes choose everything. */
    MANUAL,
    /** Mode U: a shipping container code of 19 digits and a check digit. */
    UCC_CASE,
    /** Mode A: subset C for each run of digits that gains by it. */
    AUTOMATIC,
    /** Mode D: GS1 element strings, whose brackets and blanks only the readable line shows. */
    UCC_EAN;

    private static final int MIN_DIGIT_RUN = 4;
    private static final int CONTAINER_DIGITS = 19;
    private static final int ITEM_DIGITS = 15;
    private static final String FNC1 = String.valueOf(Code128.FNC1);
    private static final Code128 ENCODER = new Code128(Code128.Subset.B, MIN_DIGIT_RUN);

    /** The guide's example of mode A opens with this, though only mode N needs a start code. */
    private static final String GS1_START = ">;>8";

    static Code128Mode of(char letter) {
        return switch (letter) {
            case 'U' -> UCC_CASE;
            case 'A' -> AUTOMATIC;
            case 'D' -> UCC_EAN;
            default -> MANUAL;
        };
    }

    BarPattern encode(String data, boolean check, Reporter reporter) throws BarcodeDataException {
        if (check && this != UCC_CASE && this != UCC_EAN) {
            return encode(withCheckDigit(data, reporter), false, reporter);
        }
        return switch (this) {
            case MANUAL -> ENCODER.encode(Code128Invocations.read(data, reporter));
            case UCC_CASE -> uccCase(withFunctions(withoutStartCode(data)), reporter);
            case AUTOMATIC -> ENCODER.encode(withSubsets(withFunctions(data)));
            case UCC_EAN -> uccEan(withFunctions(withoutStartCode(data)), reporter);
        };
    }

    /** The field data that encodes a value as it is. */
    String quote(String value) {
        return this == MANUAL
                ? value.replace(">", ">0")
                : value.replace(">0", ">00").replace(">8", ">08");
    }

    /** GS1 data starts with digits, so a start code before it cannot be meant as data. */
    private static String withoutStartCode(String data) {
        return data.startsWith(">;") || data.startsWith(">:") || data.startsWith(">9") ? data.substring(2) : data;
    }

    /** In the automatic modes only FNC1 is an invocation code, with the escape that keeps it from being one. */
    private static String withFunctions(String data) {
        return (data.startsWith(GS1_START) ? data.substring(2) : data)
                .replace(">8", FNC1)
                .replace(">0", ">");
    }

    /**
     * Adds the UCC check digit where it completes the last pair of subset C, as in the guide's example. Carriers ask
     * for it with other data too, and Labelary adds none there.
     */
    private static String withCheckDigit(String data, Reporter reporter) {
        String digits = data.replaceFirst("^(>[;8])+", "");
        if (DataFilter.digitsEnd(digits, 0) < digits.length()) {
            return data;
        } else if (digits.length() < data.length() && digits.length() % 2 == 1) {
            return data + Gs1.checkDigit(digits);
        }
        reporter.report(
                ZplCode.BARCODE_DATA,
                "the UCC check digit needs an odd number of digits in subset C; \"" + digits
                        + "\" is encoded without one, though a printer may add it");
        return data;
    }

    private static BarPattern uccCase(String data, Reporter reporter) throws BarcodeDataException {
        String elements = data.startsWith(FNC1) ? data.substring(1) : data;
        if (elements.contains(FNC1)) {
            // The guide's example chains several identifiers so. Cutting them to one container code would lose data.
            return ENCODER.encode(withSubsets(FNC1 + elements));
        }
        String digits = DataFilter.digits(elements, reporter);
        String padded = digits + "0".repeat(Math.max(0, CONTAINER_DIGITS - digits.length()));
        String number = DataFilter.number(padded, CONTAINER_DIGITS, reporter);
        return ENCODER.encode(Code128.CODE_C + FNC1 + number + Gs1.checkDigit(number));
    }

    private static BarPattern uccEan(String data, Reporter reporter) throws BarcodeDataException {
        String shown = withKeyCheckDigit(data.startsWith(FNC1) ? data.substring(1) : data, reporter);
        return ENCODER.encode(withSubsets(FNC1 + withoutPunctuation(shown))).withText(shown.replace(FNC1, ""));
    }

    /** Data that opens with the identifier 00 or 01 gets the right check digit, in place of any that stands there. */
    private static String withKeyCheckDigit(String data, Reporter reporter) {
        int next = data.indexOf('(', 1);
        String key = withoutPunctuation(next < 0 ? data : data.substring(0, next));
        int length = key.startsWith("00") ? CONTAINER_DIGITS : ITEM_DIGITS;
        int digits = DataFilter.digitsEnd(key, 0);
        if (!(key.startsWith("00") || key.startsWith("01")) || digits < length) {
            return data;
        }
        char check = Gs1.checkDigit(key.substring(2, length));
        boolean hasPlaceholder = digits > length;
        if (hasPlaceholder && key.charAt(length) != '0' && key.charAt(length) != check) {
            reporter.report(
                    ZplCode.BARCODE_DATA,
                    "the check digit of " + key.substring(0, length + 1) + " is wrong; " + check
                            + " takes its place, as on a printer");
        }
        int end = 0;
        for (int seen = 0; seen < Math.min(digits, length + 1); end++) {
            seen += DataFilter.isDigit(data, end) ? 1 : 0;
        }
        return data.substring(0, hasPlaceholder ? end - 1 : end) + check + data.substring(end);
    }

    private static String withoutPunctuation(String data) {
        return data.replace("(", "").replace(")", "").replace(" ", "");
    }

    /**
     * Marks where subset C starts (ISO/IEC 15417, annex E). Of an odd run of digits, the last is left to subset B if
     * the symbol starts with the run, and otherwise the first. The encoder leaves subset C by itself.
     */
    private static String withSubsets(String data) {
        int first = data.startsWith(FNC1) ? 1 : 0;
        boolean isInC = DataFilter.digitsEnd(data, first) - first >= MIN_DIGIT_RUN;
        boolean needsA = data.chars().anyMatch(c -> c < ' ') && data.chars().noneMatch(c -> c >= '`' && c <= 0xFF);
        StringBuilder marked =
                new StringBuilder().append(isInC ? Code128.CODE_C : needsA ? Code128.CODE_A : Code128.CODE_B);
        for (int at = 0, end; at < data.length(); at = end) {
            end = Math.max(at + 1, DataFilter.digitsEnd(data, at));
            int odd = (end - at) % 2;
            if (!isInC && end - at >= MIN_DIGIT_RUN) {
                marked.append(data, at, at + odd).append(Code128.CODE_C).append(data, at + odd, end);
                isInC = true;
            } else {
                marked.append(data, at, end);
                isInC &= odd == 0 || data.charAt(at) == Code128.FNC1;
            }
        }
        return marked.toString();
    }
}

package dev.platen.pcl.internal.barcode;

import dev.platen.barcode.BarPattern;
import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.BarcodeDataException.Fault;
import dev.platen.barcode.Code128;
import dev.platen.barcode.Code128.Subset;
import dev.platen.barcode.Code39;
import dev.platen.barcode.Gs1;
import dev.platen.barcode.LinearCodes;
import dev.platen.barcode.RetailCodes;
import dev.platen.barcode.Symbology;
import org.jspecify.annotations.Nullable;

/** Brother's conventions for data. A question mark at the end stands for the check digit. */
final class BrotherData {
    private static final String ESCAPES = "ABC1234S%";

    /** What each of the {@link #ESCAPES} stands for after a percent sign. */
    private static final char[] ESCAPED = {
        Code128.CODE_A,
        Code128.CODE_B,
        Code128.CODE_C,
        Code128.FNC1,
        Code128.FNC2,
        Code128.FNC3,
        Code128.FNC4,
        Code128.SHIFT,
        '%'
    };

    private BrotherData() {}

    static String withoutQuery(String data) {
        return data.endsWith("?") ? data.substring(0, data.length() - 1) : data;
    }

    static BarPattern code39(String data) throws BarcodeDataException {
        String inner = CartridgeFont.unframed(data);
        return Code39.standard(CartridgeFont.unframed(withoutQuery(inner)), inner.endsWith("?"));
    }

    /** An odd count gets its zero at the end. */
    static BarPattern interleaved(String data) throws BarcodeDataException {
        BarPattern pattern = LinearCodes.interleaved2Of5(withoutQuery(data), data.endsWith("?"));
        return data.length() % 2 == 0
                ? pattern
                : LinearCodes.interleaved2Of5(pattern.data().substring(1) + "0", false);
    }

    /** EAN-8, UPC-A or EAN-13 by the count of digits, or null for any other count. The check digit is recomputed. */
    static @Nullable BarPattern retail(String data) throws BarcodeDataException {
        String[] parts = data.split("\\+", 2);
        Symbology symbology = switch (parts[0].length()) {
            case 8 -> Symbology.EAN_8;
            case 12 -> Symbology.UPC_A;
            case 13 -> Symbology.EAN_13;
            default -> null;
        };
        return symbology == null
                ? null
                : RetailCodes.encode(
                        symbology, parts[0].substring(0, parts[0].length() - 1), parts.length > 1 ? parts[1] : "");
    }

    static BarPattern upcE(String data) throws BarcodeDataException {
        String[] parts = data.split("\\+", 2);
        String number = parts[0].length() == 8 ? parts[0].substring(0, 7) : parts[0];
        return RetailCodes.encode(Symbology.UPC_E, number, parts.length > 1 ? parts[1] : "");
    }

    static BarPattern code128(Subset start, boolean gs1, String data) throws BarcodeDataException {
        StringBuilder plain = new StringBuilder().append(start.code());
        StringBuilder run = new StringBuilder();
        char subset = start.code();
        for (int i = 0; i < data.length(); i++) {
            char c = data.charAt(i) == '%' ? escaped(data, ++i) : data.charAt(i);
            if (c <= 0xFF) {
                run.append(c);
            } else {
                plain.append(subset == Code128.CODE_C ? digitPairs(run) : run).append(c);
                run.setLength(0);
                subset = c >= Code128.CODE_A ? c : subset;
            }
        }
        plain.append(subset == Code128.CODE_C ? digitPairs(run) : run);
        Code128 rules = new Code128(start, Integer.MAX_VALUE);
        return gs1 ? Gs1.code128(rules, plain.toString()) : rules.encode(plain.toString());
    }

    private static char escaped(String data, int index) throws BarcodeDataException {
        int escape = index < data.length() ? ESCAPES.indexOf(Character.toUpperCase(data.charAt(index))) : -1;
        if (escape < 0) {
            throw new BarcodeDataException(
                    Fault.CHARACTER, "the % at position " + index + " is not followed by one of " + ESCAPES);
        }
        return ESCAPED[escape];
    }

    /** Subset C is written as digits, or else with one byte from 0 to 99 for each pair. */
    private static CharSequence digitPairs(CharSequence run) throws BarcodeDataException {
        StringBuilder pairs = new StringBuilder();
        boolean digits = true;
        for (int i = 0; i < run.length(); i++) {
            int value = run.charAt(i);
            if (value > 99) {
                throw new BarcodeDataException(Fault.CHARACTER, "subset C of Code 128 cannot encode code " + value);
            }
            digits &= value >= '0' && value <= '9';
            pairs.append(value / 10).append(value % 10);
        }
        return digits ? run : pairs;
    }
}

package dev.platen.pcl.internal.barcode;

import dev.platen.barcode.BarPattern;
import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.BarcodeDataException.Fault;
import dev.platen.barcode.Code128;
import dev.platen.barcode.Code128.Subset;
import dev.platen.barcode.Code39;
import dev.platen.barcode.Gs1;
import dev.platen.barcode.LinearCodes;
import dev.platen.barcode.MaxiCode;
import dev.platen.barcode.RetailCodes;
import dev.platen.barcode.Symbol;
import dev.platen.barcode.Symbology;

/** BarDIMM's conventions for data, where they differ from the symbologies' own. */
final class BarDimmData {
    /** Four digits in a row are the fewest for which subset C is never longer. */
    private static final Code128 AUTOMATIC = new Code128(Subset.B, 4);

    /** What the bytes from 128 on stand for in Code 128. */
    private static final char[] FUNCTIONS = {
        Code128.SHIFT,
        Code128.FNC1,
        Code128.FNC2,
        Code128.FNC3,
        Code128.FNC4,
        Code128.CODE_A,
        Code128.CODE_B,
        Code128.CODE_C
    };

    private static final int FIRST_FUNCTION = 128;

    /** The weights of the eight digits in the number of a postal item (UPU S10). */
    private static final int[] ITEM_WEIGHTS = {8, 6, 4, 2, 3, 5, 9, 7};

    private static final int MAX_MAXICODES = 8;

    private BarDimmData() {}

    /** A check digit in the data is ignored. */
    static BarPattern retail(Symbology symbology, String data, int addOn) throws BarcodeDataException {
        int end = Math.max(0, data.length() - addOn);
        boolean checked = switch (symbology) {
            case EAN_8 -> end == 8;
            case EAN_13 -> end == 13;
            case UPC_E -> end == 7 || end == 8 || end == 12;
            default -> end == 12;
        };
        return RetailCodes.encode(symbology, data.substring(0, checked ? end - 1 : end), data.substring(end));
    }

    /** The printer pads nothing, since a leading zero would change what is read. */
    static BarPattern interleaved(String digits, boolean check) throws BarcodeDataException {
        if (digits.length() % 2 != (check ? 1 : 0)) {
            throw new BarcodeDataException(
                    Fault.LENGTH,
                    "Interleaved 2 of 5 takes an " + (check ? "odd" : "even") + " count of digits, not "
                            + digits.length());
        }
        return LinearCodes.interleaved2Of5(digits, check);
    }

    static BarPattern code128(String data) throws BarcodeDataException {
        return AUTOMATIC.encode(withFunctions(data));
    }

    static BarPattern code128(Subset subset, String data) throws BarcodeDataException {
        return AUTOMATIC.encode(subset.code() + withFunctions(data));
    }

    static BarPattern gs1(String data) throws BarcodeDataException {
        return Gs1.code128(AUTOMATIC, withFunctions(data));
    }

    /** Code 39 for a registered item: two characters and eight digits, then a check digit and the country. */
    static BarPattern postalItem(String data, String country) throws BarcodeDataException {
        if (data.length() != 2 + ITEM_WEIGHTS.length) {
            throw new BarcodeDataException(
                    Fault.LENGTH, "a postal item number has 10 characters, not " + data.length());
        }
        int sum = 0;
        for (int i = 0; i < ITEM_WEIGHTS.length; i++) {
            sum += ITEM_WEIGHTS[i] * number(data.substring(2 + i, 3 + i), 0, 9);
        }
        int check = sum % 11 == 0 ? 5 : (11 - sum % 11) % 10;
        return Code39.standard(data + check + country, false);
    }

    /** Reads {@code index,count,mode,postcode,country,class,message}, in which GS may stand for a comma. */
    static Symbol maxiCode(String data) throws BarcodeDataException {
        String[] head = data.split("[,\u001D]", 4);
        if (head.length < 4) {
            throw new BarcodeDataException(Fault.LENGTH, "MaxiCode data must start with an index, a count and a mode");
        }
        int total = number(head[1], 1, MAX_MAXICODES);
        MaxiCode code = new MaxiCode(number(head[0], 1, total), total);
        int mode = number(head[2], 0, 6);
        if (mode >= 4) {
            return code.text(mode, head[3]);
        } else if (head[3].startsWith(MaxiCode.CARRIER_HEADER)) {
            return code.carrier(head[3]);
        }
        String[] address = head[3].split("[,\u001D]", 4);
        if (address.length < 4) {
            throw new BarcodeDataException(
                    Fault.LENGTH, "the MaxiCode data lacks its postcode, country or class of service");
        }
        return code.addressed(address[0], address[1], address[2], address[3]);
    }

    private static int number(String text, int min, int max) throws BarcodeDataException {
        int digit = text.length() == 1 ? text.charAt(0) - '0' : -1;
        if (digit < min || digit > max) {
            throw new BarcodeDataException(
                    Fault.CHARACTER, "a digit from " + min + " to " + max + " is missing from the data");
        }
        return digit;
    }

    private static String withFunctions(String data) {
        char[] characters = data.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            int function = characters[i] - FIRST_FUNCTION;
            if (function >= 0 && function < FUNCTIONS.length) {
                characters[i] = FUNCTIONS[function];
            }
        }
        return new String(characters);
    }
}

package dev.platen.barcode;

import dev.platen.barcode.BarcodeDataException.Fault;
import uk.org.okapibarcode.backend.Ean;
import uk.org.okapibarcode.backend.EanUpcAddOn;
import uk.org.okapibarcode.backend.Upc;

/** UPC and EAN (ISO/IEC 15420). */
public final class RetailCodes {
    private static final byte ADD_ON_GAP_MODULES = 9;

    private RetailCodes() {}

    /**
     * Encodes a number and adds its check digit.
     *
     * @param digits 11 for UPC-A, 7 for EAN-8 and 12 for EAN-13. UPC-E takes 6 compressed digits, the same after the
     *     number system, or the 11 of a UPC-A number that can be compressed
     * @param addOn 0, 2 or 5 digits
     */
    public static BarPattern encode(Symbology symbology, String digits, String addOn) throws BarcodeDataException {
        if (!addOn.isEmpty()) {
            DataRules.requireDigitCount(symbology, addOn, 2, 5);
        }
        String number = symbology == Symbology.UPC_E ? compressed(digits) : digits;
        String content = addOn.isEmpty() ? number : number + "+" + addOn;
        byte[] sizes = switch (symbology) {
            case UPC_A -> sizes(symbology, new Upc(Upc.Mode.UPCA), number, 11, content);
            case UPC_E -> sizes(symbology, new Upc(Upc.Mode.UPCE), number, 7, content);
            case EAN_8 -> sizes(symbology, new Ean(Ean.Mode.EAN8), number, 7, content);
            case EAN_13 -> sizes(symbology, new Ean(Ean.Mode.EAN13), number, 12, content);
            default -> throw new IllegalArgumentException(symbology + " is neither UPC nor EAN");
        };
        String checked = number + CheckDigits.modulo10(symbology == Symbology.UPC_E ? expanded(number) : number);
        RetailLayout layout = new RetailLayout(symbology, checked, addOn, false);
        if (!addOn.isEmpty()) {
            sizes[layout.mainElements()] = ADD_ON_GAP_MODULES;
        }
        String data = addOn.isEmpty() ? checked : checked + " " + addOn;
        return new BarPattern(symbology, data, data, sizes, layout);
    }

    /** An add-on of two or five digits that stands alone. */
    public static BarPattern addOn(String digits) throws BarcodeDataException {
        DataRules.requireDigitCount(Symbology.ADD_ON, digits, 2, 5);
        return new BarPattern(
                Symbology.ADD_ON, digits, Okapi.sizes(Okapi.encode(Symbology.ADD_ON, new EanUpcAddOn(), digits)));
    }

    private static byte[] sizes(
            Symbology symbology, uk.org.okapibarcode.backend.Symbol encoder, String number, int length, String content)
            throws BarcodeDataException {
        DataRules.requireDigitCount(symbology, number, length);
        return Okapi.sizes(Okapi.encode(symbology, encoder, content));
    }

    /** The number system and the six digits of a UPC-E symbol. */
    static String compressed(String digits) throws BarcodeDataException {
        DataRules.requireDigitCount(Symbology.UPC_E, digits, 6, 7, 11);
        if (digits.length() == 6) {
            return "0" + digits;
        }
        DataRules.requireAmong(Symbology.UPC_E, digits.substring(0, 1), "01");
        if (digits.length() == 7) {
            return digits;
        }
        String[] candidates = {
            digits.substring(0, 3) + digits.substring(8) + digits.charAt(3),
            digits.substring(0, 4) + digits.substring(9) + '3',
            digits.substring(0, 5) + digits.substring(10) + '4',
            digits.substring(0, 6) + digits.substring(10)
        };
        for (String candidate : candidates) {
            if (expanded(candidate).equals(digits)) {
                return candidate;
            }
        }
        throw new BarcodeDataException(Fault.CHARACTER, digits + " has too few zeros to be compressed to UPC-E");
    }

    /** The UPC-A number that a UPC-E number stands for. Its last digit says where the zeros were taken out. */
    private static String expanded(String number) {
        char last = number.charAt(6);
        return switch (last) {
            case '0', '1', '2' -> number.substring(0, 3) + last + "0000" + number.substring(3, 6);
            case '3' -> number.substring(0, 4) + "00000" + number.substring(4, 6);
            case '4' -> number.substring(0, 5) + "00000" + number.charAt(5);
            default -> number.substring(0, 6) + "0000" + last;
        };
    }
}

package dev.platen.pgl.internal.barcode;

import static dev.platen.pgl.internal.barcode.DataShape.DIGITS;
import static dev.platen.pgl.internal.barcode.DataShape.TEXT;
import static dev.platen.pgl.internal.barcode.Magnification.MODULES;
import static dev.platen.pgl.internal.barcode.Magnification.THREE_TO_ONE;
import static dev.platen.pgl.internal.barcode.Magnification.TWO_OF_FIVE;
import static dev.platen.pgl.internal.barcode.Magnification.TWO_TO_ONE;

import dev.platen.barcode.BarPattern;
import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.BarcodeDataException.Fault;
import dev.platen.barcode.Code128;
import dev.platen.barcode.Code128.Subset;
import dev.platen.barcode.Code39;
import dev.platen.barcode.Encoder;
import dev.platen.barcode.Gs1;
import dev.platen.barcode.LinearCodes;
import dev.platen.barcode.LinearCodes.MsiCheck;
import dev.platen.barcode.RetailCodes;
import dev.platen.barcode.Symbology;
import dev.platen.pgl.internal.barcode.LinearDesign.Kind;
import org.jspecify.annotations.Nullable;

/** The linear types: {@code type;[DIR;][SCB;][MAG;][Hn[.m];][BFn;L;][DARK;]SR;SC}. */
final class LinearTypes {
    /** The printer changes to subset C for this many digits in a row. */
    private static final int DIGIT_RUN = 6;

    private static final int MIN_TENTHS = 3;
    private static final int MIN_RETAIL_TENTHS = 4;
    private static final double USUAL_HEIGHT = 9 * BarcodeOptions.TENTH;
    private static final double RETAIL_HEIGHT = 13 * BarcodeOptions.TENTH;
    private static final int SHIPPING_DIGITS = 13;
    private static final int CONTAINER_CODE_DIGITS = 20;

    private LinearTypes() {}

    /** The design for a keyword without its punctuation, or null if it names no linear type. */
    static @Nullable BarcodeDesign design(String keyword, BarcodeOptions options) {
        boolean check = keyword.endsWith("CD");
        return switch (keyword) {
            case "C39", "C39CD" -> linear(options, THREE_TO_ONE, TEXT, data -> Code39.fullAscii(data, check, false));
            case "CODE93", "C93" -> linear(options, MODULES, TEXT, LinearCodes::code93);
            case "C128A" -> code128(options, Subset.A, TEXT);
            case "C128B", "C128", "UPS11" -> code128(options, Subset.B, TEXT);
            case "C128C" -> code128(options, Subset.C, DIGITS);
            case "UCC128", "EAN128", "GS1128" -> ucc128(options);
            case "CODABAR", "CODABARCD" ->
                linear(options, THREE_TO_ONE, DIGITS, data -> LinearCodes.codabar(data, check));
            case "I25", "I25CD" ->
                linear(options, TWO_OF_FIVE, DIGITS, data -> LinearCodes.interleaved2Of5(data, check));
            case "I25GERMAN" -> linear(options, TWO_OF_FIVE, DIGITS, LinearCodes::germanPostal);
            case "ITF14", "UPCSHIP", "UPCSCS" ->
                linear(
                        options,
                        TWO_OF_FIVE,
                        DataShape.digits(SHIPPING_DIGITS + 1),
                        data -> withOwnCheckDigit(data, SHIPPING_DIGITS, LinearCodes::itf14));
            case "MATRIX", "MATRIXCD" ->
                linear(options, TWO_OF_FIVE, DIGITS, data -> LinearCodes.matrix2Of5(data, check));
            case "MSI" -> msi(options, MsiCheck.NONE, 15);
            case "MSIA" -> msi(options, MsiCheck.MOD_10_MOD_10, 13);
            case "MSIB" -> msi(options, MsiCheck.MOD_11_MOD_10, 13);
            case "MSIC" -> msi(options, MsiCheck.MOD_10, 14);
            case "MSID" -> msi(options, MsiCheck.MOD_11, 14);
            case "PLESSEY" -> linear(options, TWO_TO_ONE, DIGITS, LinearCodes::plessey);
            case "TELEPEN" -> linear(options, THREE_TO_ONE, TEXT, LinearCodes::telepen);
            case "BC412", "BC412CD" -> linear(options, MODULES, TEXT, data -> LinearCodes.bc412(data, check));
            default -> retail(keyword, options);
        };
    }

    private static BarcodeDesign linear(
            BarcodeOptions options, Magnification family, DataShape data, Encoder<BarPattern> encoder) {
        return new LinearDesign(
                data, encoder, family.read(options), options.height(MIN_TENTHS, USUAL_HEIGHT), Kind.PLAIN, null);
    }

    private static BarcodeDesign code128(BarcodeOptions options, Subset start, DataShape shape) {
        Code128 rules = new Code128(start, DIGIT_RUN);
        ShiftOut pairs = options.shiftOut();
        return linear(options, MODULES, shape, data -> rules.encode(pairs.code128(data)));
    }

    private static BarcodeDesign ucc128(BarcodeOptions options) {
        ShiftOut pairs = options.shiftOut();
        boolean spaced = options.setup.panel().ai00Spaces();
        return linear(options, MODULES, DIGITS, data -> {
            BarPattern pattern = Gs1.code128(new Code128(Subset.B, DIGIT_RUN), pairs.code128(data));
            return spaced ? withContainerCodeSpaced(pattern) : pattern;
        });
    }

    /** The fields of AI 00 are the AI, the kind of package, the company, the serial number and the check digit. */
    private static BarPattern withContainerCodeSpaced(BarPattern pattern) {
        String code = pattern.data();
        return code.length() == CONTAINER_CODE_DIGITS && code.startsWith("00")
                ? pattern.withText(String.join(
                        " ",
                        "00",
                        code.substring(2, 3),
                        code.substring(3, 10),
                        code.substring(10, 19),
                        code.substring(19)))
                : pattern;
    }

    private static BarcodeDesign msi(BarcodeOptions options, MsiCheck check, int maxLength) {
        return linear(options, TWO_TO_ONE, DIGITS, data -> {
            if (data.length() > maxLength) {
                throw new BarcodeDataException(
                        Fault.LENGTH, "this MSI type takes at most " + maxLength + " digits, not " + data.length());
            }
            return LinearCodes.msi(data, check);
        });
    }

    private static @Nullable BarcodeDesign retail(String keyword, BarcodeOptions options) {
        int addOn = keyword.endsWith("+2") ? 2 : keyword.endsWith("+5") ? 5 : 0;
        return switch (keyword.substring(0, keyword.length() - (addOn == 0 ? 0 : 2))) {
            case "UPCA" -> retail(options, Symbology.UPC_A, 11, addOn);
            case "UPCE" -> retail(options, Symbology.UPC_E, 11, addOn);
            case "UPCE0", "UPCEO" -> retail(options, Symbology.UPC_E, 6, addOn);
            case "EAN8" -> retail(options, Symbology.EAN_8, 7, addOn);
            case "EAN13" -> retail(options, Symbology.EAN_13, 12, addOn);
            default -> null;
        };
    }

    private static BarcodeDesign retail(BarcodeOptions options, Symbology symbology, int digits, int addOn) {
        boolean shortCentreGuard = options.flag("SCB");
        Encoder<BarPattern> encoder = data -> {
            int end = data.length() - addOn;
            if (end != digits && end != digits + 1) {
                throw new BarcodeDataException(
                        Fault.LENGTH,
                        "this " + symbology.title() + " type takes " + (digits + addOn) + " digits, not "
                                + data.length());
            }
            BarPattern pattern = withOwnCheckDigit(
                    data.substring(0, end),
                    digits,
                    number -> RetailCodes.encode(symbology, number, data.substring(end)));
            return shortCentreGuard ? pattern.withShortCentreGuard() : pattern;
        };
        Kind kind = options.setup.panel().upcDescenders() ? Kind.RETAIL_WITH_DESCENDERS : Kind.RETAIL;
        DataShape shape = DataShape.digits(digits + 1 + addOn);
        return new LinearDesign(
                shape, encoder, MODULES.read(options), options.height(MIN_RETAIL_TENTHS, RETAIL_HEIGHT), kind, null);
    }

    /** Encodes a number that may carry its check digit already, as numbers from a database often do. */
    private static BarPattern withOwnCheckDigit(String number, int digits, Encoder<BarPattern> encoder)
            throws BarcodeDataException {
        if (number.length() != digits + 1) {
            return encoder.encode(number);
        }
        BarPattern pattern = encoder.encode(number.substring(0, digits));
        String main = pattern.data().split(" ", -1)[0];
        char check = main.charAt(main.length() - 1);
        if (number.charAt(digits) != check) {
            throw new BarcodeDataException(
                    Fault.LENGTH,
                    number + " has more than " + digits + " digits, and the last is not the check digit " + check);
        }
        return pattern;
    }
}

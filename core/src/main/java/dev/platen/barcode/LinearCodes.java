package dev.platen.barcode;

import java.util.Locale;
import uk.org.okapibarcode.backend.Codabar;
import uk.org.okapibarcode.backend.Code11;
import uk.org.okapibarcode.backend.Code2Of5;
import uk.org.okapibarcode.backend.Code2Of5.ToFMode;
import uk.org.okapibarcode.backend.Code93;
import uk.org.okapibarcode.backend.MsiPlessey;
import uk.org.okapibarcode.backend.Plessey;
import uk.org.okapibarcode.backend.Telepen;

/** The linear symbologies that need no class of their own. All but Code 93 and BC412 have two widths. */
public final class LinearCodes {
    private static final String CODABAR_DATA = DataRules.DIGITS + "-$:/.+";
    private static final String CODABAR_ENDS = "ABCD";

    /** The characters of BC412 in the order of their check values (SEMI T1). */
    private static final String BC412 = "0R9GLVHA8EZ4NTS1J2Q6C7DYKBUIX3FWP5M";

    private static final String BC412_PATTERN_ORDER = "0123456789ABCDEFGHIJKLMNPQRSTUVWXYZ";

    /** The check digits of MSI, in the order in which they are appended. */
    public enum MsiCheck {
        /** No check digit. */
        NONE,
        /** One modulo 10 check digit. */
        MOD_10,
        /** Two modulo 10 check digits. */
        MOD_10_MOD_10,
        /** One modulo 11 check. */
        MOD_11,
        /** A modulo 11 check and then a modulo 10 check digit. */
        MOD_11_MOD_10
    }

    private LinearCodes() {}

    /** Code 93 for any ASCII data, with its two check characters. */
    public static BarPattern code93(String data) throws BarcodeDataException {
        DataRules.requireUpTo(Symbology.CODE_93, data, 0x7F);
        return new BarPattern(Symbology.CODE_93, data, sizes(Symbology.CODE_93, new Code93(), data));
    }

    /** Codabar. Data that is not framed by letters from A to D, in either case, gets an A at each end. */
    public static BarPattern codabar(String data, boolean check) throws BarcodeDataException {
        String framed = data.toUpperCase(Locale.ROOT);
        if (framed.length() < 2
                || CODABAR_ENDS.indexOf(framed.charAt(0)) < 0
                || CODABAR_ENDS.indexOf(framed.charAt(framed.length() - 1)) < 0) {
            framed = "A" + data + "A";
        }
        int stop = framed.length() - 1;
        DataRules.requireAmong(Symbology.CODABAR, framed.substring(1, stop), CODABAR_DATA);
        DataRules.requireAtMost(Symbology.CODABAR, framed.substring(1, stop), DataRules.MAX_LINEAR_LENGTH);
        if (check) {
            int sum = CheckDigits.sumOfValues(framed, CODABAR_DATA + CODABAR_ENDS);
            framed = framed.substring(0, stop) + CODABAR_DATA.charAt(Math.floorMod(-sum, 16)) + framed.charAt(stop);
        }
        return twoWidths(Symbology.CODABAR, new Codabar(), framed);
    }

    /** Interleaved 2 of 5. An odd count of digits, the check digit included, gets a leading zero. */
    public static BarPattern interleaved2Of5(String digits, boolean check) throws BarcodeDataException {
        String checked = checked(Symbology.INTERLEAVED_2_OF_5, digits, check);
        String even = checked.length() % 2 == 0 ? checked : "0" + checked;
        return twoWidths(Symbology.INTERLEAVED_2_OF_5, new Code2Of5(ToFMode.INTERLEAVED), even);
    }

    /** The shipping container code of 13 digits and a check digit, without bearer bars. */
    public static BarPattern itf14(String digits) throws BarcodeDataException {
        DataRules.requireDigitCount(Symbology.INTERLEAVED_2_OF_5, digits, 13);
        return interleaved2Of5(digits, true);
    }

    /** The Identcode (11 digits) or Leitcode (13) of the German post, with its check digit and grouped text. */
    public static BarPattern germanPostal(String digits) throws BarcodeDataException {
        DataRules.requireDigitCount(Symbology.INTERLEAVED_2_OF_5, digits, 11, 13);
        String checked = digits + CheckDigits.weighted(digits, 4, 9);
        StringBuilder text = new StringBuilder(digits.length() == 11 ? "##.### ###.### #" : "#####.###.###.## #");
        for (int i = 0; i < checked.length(); i++) {
            text.setCharAt(text.indexOf("#"), checked.charAt(i));
        }
        return interleaved2Of5(checked, false).withText(text.toString());
    }

    /** Industrial 2 of 5, in which only the bars carry data. */
    public static BarPattern industrial2Of5(String digits, boolean check) throws BarcodeDataException {
        Symbology symbology = Symbology.INDUSTRIAL_2_OF_5;
        return twoWidths(symbology, new Code2Of5(ToFMode.INDUSTRIAL), checked(symbology, digits, check));
    }

    /** Standard or IATA 2 of 5, with no check digit. */
    public static BarPattern standard2Of5(String digits) throws BarcodeDataException {
        DataRules.requireDigits(Symbology.STANDARD_2_OF_5, digits);
        return twoWidths(Symbology.STANDARD_2_OF_5, new Code2Of5(ToFMode.IATA), digits);
    }

    /** Code 11 for digits and hyphens, with one or two check characters. */
    public static BarPattern code11(String data, int checkCharacters) throws BarcodeDataException {
        DataRules.requireAmong(Symbology.CODE_11, data, DataRules.DIGITS + "-");
        Code11 encoder = new Code11();
        encoder.setCheckDigitCount(checkCharacters);
        byte[] sizes = sizes(Symbology.CODE_11, encoder, data);
        return new BarPattern(Symbology.CODE_11, encoder.getHumanReadableText(), sizes);
    }

    /** Matrix 2 of 5, with three bars and two spaces to a digit. */
    public static BarPattern matrix2Of5(String digits, boolean check) throws BarcodeDataException {
        Symbology symbology = Symbology.MATRIX_2_OF_5;
        return twoWidths(symbology, new Code2Of5(ToFMode.MATRIX), checked(symbology, digits, check));
    }

    /** MSI. A modulo 11 check of ten is written as two digits. */
    public static BarPattern msi(String digits, MsiCheck check) throws BarcodeDataException {
        DataRules.requireDigits(Symbology.MSI, digits);
        MsiPlessey encoder = new MsiPlessey();
        encoder.setCheckDigitInHumanReadableText(true);
        encoder.setCheckDigit(
                switch (check) {
                    case NONE -> MsiPlessey.CheckDigit.NONE;
                    case MOD_10 -> MsiPlessey.CheckDigit.MOD10;
                    case MOD_10_MOD_10 -> MsiPlessey.CheckDigit.MOD10_MOD10;
                    case MOD_11 -> MsiPlessey.CheckDigit.MOD11;
                    case MOD_11_MOD_10 -> MsiPlessey.CheckDigit.MOD11_MOD10;
                });
        byte[] sizes = sizes(Symbology.MSI, encoder, digits);
        return new BarPattern(Symbology.MSI, encoder.getHumanReadableText(), sizes);
    }

    /** Plessey for hexadecimal digits, with its cyclic check and a termination bar of three narrow widths. */
    public static BarPattern plessey(String data) throws BarcodeDataException {
        DataRules.requireAmong(Symbology.PLESSEY, data, DataRules.DIGITS + "ABCDEF");
        return new BarPattern(Symbology.PLESSEY, data, sizes(Symbology.PLESSEY, new Plessey(), data));
    }

    /** Telepen for any ASCII data, with its check character. Its wide elements should be three times the narrow. */
    public static BarPattern telepen(String data) throws BarcodeDataException {
        DataRules.requireUpTo(Symbology.TELEPEN, data, 0x7F);
        return twoWidths(Symbology.TELEPEN, new Telepen(), data);
    }

    /** BC412 for digits and capitals other than O. The modulo 35 check character follows the first character. */
    public static BarPattern bc412(String data, boolean check) throws BarcodeDataException {
        DataRules.requireAmong(Symbology.BC412, data, BC412);
        DataRules.requireAtMost(Symbology.BC412, data, DataRules.MAX_LINEAR_LENGTH);
        int sum = BC412.indexOf(data.charAt(0));
        for (int i = 1; i < data.length(); i++) {
            sum += BC412.indexOf(data.charAt(i)) * (2 - i % 2);
        }
        String checked = check ? data.substring(0, 1) + BC412.charAt(17 * sum % 35) + data.substring(1) : data;
        StringBuilder sizes = new StringBuilder("12");
        for (int i = 0; i < checked.length(); i++) {
            sizes.append(bc412Character(BC412_PATTERN_ORDER.indexOf(checked.charAt(i))));
        }
        return new BarPattern(Symbology.BC412, checked, BarPattern.sizes(sizes.append("111")));
    }

    /** Four bars of one module; the characters take in turn the ways to share eight modules among the spaces. */
    private static String bc412Character(int place) {
        int skip = place;
        for (int first = 1; ; first++) {
            for (int second = 1; first + second <= 6; second++) {
                int ways = 7 - first - second;
                if (skip < ways) {
                    return "1" + first + "1" + second + "1" + (skip + 1) + "1" + (ways - skip);
                }
                skip -= ways;
            }
        }
    }

    private static String checked(Symbology symbology, String digits, boolean check) throws BarcodeDataException {
        DataRules.requireDigits(symbology, digits);
        return check && !digits.isEmpty() ? digits + CheckDigits.modulo10(digits) : digits;
    }

    private static BarPattern twoWidths(Symbology symbology, uk.org.okapibarcode.backend.Symbol encoder, String data)
            throws BarcodeDataException {
        byte[] sizes = sizes(symbology, encoder, data);
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = (byte) Math.min(2, sizes[i]);
        }
        return new BarPattern(symbology, data, sizes);
    }

    private static byte[] sizes(Symbology symbology, uk.org.okapibarcode.backend.Symbol encoder, String data)
            throws BarcodeDataException {
        DataRules.requireAtMost(symbology, data, DataRules.MAX_LINEAR_LENGTH);
        return Okapi.sizes(Okapi.encode(symbology, encoder, data));
    }
}

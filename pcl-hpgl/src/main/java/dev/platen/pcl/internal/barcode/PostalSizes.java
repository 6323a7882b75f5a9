package dev.platen.pcl.internal.barcode;

import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.PostalCodes;
import dev.platen.barcode.PostalPattern;
import dev.platen.barcode.Symbol;
import dev.platen.page.Units;

/** Postal symbols at the sizes that BarDIMM gives them, which serve the other schemes too. */
final class PostalSizes {
    static final double BARS_PER_INCH = 22;

    private static final double USPS_BAR = 12 * Units.dot(600);
    private static final double POSTNET_HEIGHT = 9 * Units.POINT;
    private static final double INTELLIGENT_MAIL_HEIGHT = 0.145 * Units.INCH;
    private static final double FOUR_STATE_BAR = 11 * Units.dot(600);
    private static final double FOUR_STATE_PITCH = 27 * Units.dot(600);
    private static final double FOUR_STATE_HEIGHT = 13.5 * Units.POINT;

    private PostalSizes() {}

    static Symbol postnet(String digits, double barsPerInch) throws BarcodeDataException {
        return PostalCodes.postnet(digits).symbol(USPS_BAR, Units.INCH / barsPerInch, POSTNET_HEIGHT);
    }

    static Symbol intelligentMail(String digits, double barsPerInch) throws BarcodeDataException {
        return PostalCodes.intelligentMail(digits).symbol(USPS_BAR, Units.INCH / barsPerInch, INTELLIGENT_MAIL_HEIGHT);
    }

    static Symbol fourState(PostalPattern pattern) {
        return pattern.symbol(FOUR_STATE_BAR, FOUR_STATE_PITCH, FOUR_STATE_HEIGHT);
    }
}

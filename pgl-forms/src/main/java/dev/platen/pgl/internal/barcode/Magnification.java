package dev.platen.pgl.internal.barcode;

import dev.platen.barcode.BarWidths;
import dev.platen.page.Units;
import dev.platen.pgl.internal.syntax.Parameters;

/**
 * MAG: the widths of bars and spaces, for each family of symbologies.
 *
 * <p>The manuals' tables of named magnifications were not available, so no printer has confirmed the figures here.
 */
enum Magnification {
    /** Code 93, Code 128, UPC and EAN. */
    MODULES(0),
    /** Code 39, Codabar and Telepen. */
    THREE_TO_ONE(3),
    /** The 2 of 5 codes. */
    TWO_OF_FIVE(3),
    /** MSI and Plessey. */
    TWO_TO_ONE(2);

    /** {@code X1A} and {@code X1B} are denser than the bare number; their narrow element is this share of its. */
    private static final double LETTERED_SHARE = 0.75;

    /** The same from {@code X1C} on. A job shows that Code 39 at {@code X1D} takes at most 0.156 in a character. */
    private static final double LATER_LETTER_SHARE = 0.6;

    private static final double LETTERED_RATIO = 2.5;

    /** Printer manuals give 2 of 5 at {@code X2} as 3:6:9:12 half dots; these are the means of bar and space. */
    private static final double TWO_OF_FIVE_X2_NARROW = 2.25;

    private static final double TWO_OF_FIVE_X2_RATIO = 10.5 / 4.5;

    /** A head with dots finer than this prints a bar as a whole number of them; a line matrix overlaps its dots. */
    private static final double MAX_THERMAL_DOT = Units.dot(150);

    private static final double MAX_WIDTH = 999;

    /** Wide to narrow; 0 for a code of modules. */
    private final double ratio;

    Magnification(double ratio) {
        this.ratio = ratio;
    }

    /** Reads {@code XRD}, {@code XR}, {@code XD} or {@code X}, and gives {@code X1} if the line has none. */
    BarWidths read(BarcodeOptions options) {
        double printerDot = options.setup.printerDot();
        String inPrinterDots = options.value("XRD");
        String list = inPrinterDots != null ? inPrinterDots : options.value("XR");
        if (list != null && options.setup.panel().userRatios()) {
            return explicit(list, inPrinterDots != null ? printerDot : options.igpDotAlong());
        }
        String dots = options.value("XD");
        if (dots != null) {
            return widths(positive(dots) * printerDot, ratio);
        }
        String name = options.value("X");
        return named(name == null ? "1" : name, options);
    }

    private BarWidths named(String name, BarcodeOptions options) {
        boolean lettered = Character.isLetter(name.charAt(name.length() - 1));
        double factor = positive(lettered ? name.substring(0, name.length() - 1) : name);
        // The narrow element of Xn is n IGP dots wide.
        double narrow = factor;
        double wide = ratio;
        if (lettered) {
            double share = name.charAt(name.length() - 1) <= 'B' ? LETTERED_SHARE : LATER_LETTER_SHARE;
            options.warnings.warn(
                    BarcodeCode.STAND_IN,
                    "the widths of X" + name + " are not known (XRD states them exactly); the bars are "
                            + Math.round(100 * share) + " % as wide as without the letter");
            narrow *= share;
            wide = Math.min(ratio, LETTERED_RATIO);
        } else if (this == TWO_OF_FIVE && factor == 2) {
            narrow = TWO_OF_FIVE_X2_NARROW;
            wide = TWO_OF_FIVE_X2_RATIO;
        }
        double width = narrow * options.igpDotAlong();
        double dot = options.setup.printerDot();
        return widths(dot < MAX_THERMAL_DOT ? dot * Math.max(1, Math.floor(width / dot + 0.4)) : width, wide);
    }

    private BarWidths widths(double narrow, double wideToNarrow) {
        return this == MODULES ? BarWidths.ofModule(narrow) : BarWidths.ofNarrowAndWide(narrow, wideToNarrow * narrow);
    }

    private BarWidths explicit(String list, double unit) {
        String[] values = list.split(":", -1);
        int wanted = this == MODULES ? 8 : 4;
        if (values.length != wanted) {
            throw BarcodeCode.RATIO.fault("this barcode type takes " + wanted + " widths, not " + values.length);
        }
        double[] widths = new double[wanted];
        for (int i = 0; i < wanted; i++) {
            widths[i] = positive(values[i].trim()) * unit;
            if (i >= 2 && widths[i] <= widths[i - 2]) {
                throw BarcodeCode.RATIO.fault("the widths " + list + " do not ascend");
            }
        }
        return BarWidths.of(widths);
    }

    /** A number such as {@code 2} or {@code 1.5}. */
    private static double positive(String text) {
        int point = text.indexOf('.');
        String digits = point < 0 ? text : text.substring(0, point) + text.substring(point + 1);
        double value = Parameters.digits(digits) / Math.pow(10, point < 0 ? 0 : digits.length() - point);
        if (value < 0.1 || value > MAX_WIDTH) {
            throw BarcodeCode.RATIO.fault("'" + text + "' is not a width that a bar can have");
        }
        return value;
    }
}

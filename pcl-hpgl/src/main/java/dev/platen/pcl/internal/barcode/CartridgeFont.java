package dev.platen.pcl.internal.barcode;

import dev.platen.barcode.BarPattern;
import dev.platen.barcode.BarWidths;
import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.BarcodeDataException.Fault;
import dev.platen.barcode.Code39;
import dev.platen.barcode.RetailCodes;
import dev.platen.barcode.Symbol;
import dev.platen.barcode.Symbology;
import dev.platen.font.SymbolSet;
import dev.platen.page.Marks;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fonts of HP's barcode cartridge, which are chosen by their symbol sets. A job supplies start, stop and check
 * characters itself; the characters of one symbol are drawn together, so that it keeps its meaning and its proportions.
 */
public enum CartridgeFont implements BarcodeFont {
    CODE_39_DENSE,
    CODE_39_WIDE,
    RETAIL_10_MIL,
    RETAIL_13_MIL,
    POSTNET;

    private static final int CODE_39_SET = SymbolSet.id(0, 'Y');
    private static final int RETAIL_SET = SymbolSet.id(8, 'Y');
    private static final int POSTNET_SET = SymbolSet.id(15, 'Y');

    private static final double HEIGHT = 12 * Units.POINT;
    private static final double DENSE_PITCH = 8.1;
    private static final double WIDE_PITCH = 4.6;

    /** The narrow elements that a Code 39 character and its gap take at three to one. */
    private static final int CODE_39_CELL = 16;

    /** The font for a request, or null if its symbol set is not one of the cartridge's. */
    public static @Nullable CartridgeFont of(int symbolSet, double pitch, int weight) {
        if (symbolSet == CODE_39_SET) {
            return pitch > (DENSE_PITCH + WIDE_PITCH) / 2 ? CODE_39_DENSE : CODE_39_WIDE;
        } else if (symbolSet == RETAIL_SET) {
            return weight > 0 ? RETAIL_13_MIL : RETAIL_10_MIL;
        }
        return symbolSet == POSTNET_SET ? POSTNET : null;
    }

    /** How far a space between symbols moves the cursor: as far as a character would. */
    public double spaceWidth() {
        return Units.INCH / (this == CODE_39_WIDE ? WIDE_PITCH : DENSE_PITCH);
    }

    /** Between the asterisks of Code 39 a space is data. */
    @Override
    public boolean endsAtSpace(CharSequence collected) {
        int length = collected.length();
        boolean open = length > 0 && collected.charAt(0) == '*' && (length == 1 || collected.charAt(length - 1) != '*');
        return !open || (this != CODE_39_DENSE && this != CODE_39_WIDE);
    }

    @Override
    public BarcodeMarks draw(String data, BarcodeStyle style) throws BarcodeDataException {
        return switch (this) {
            case CODE_39_DENSE -> code39(data, DENSE_PITCH, style);
            case CODE_39_WIDE -> code39(data, WIDE_PITCH, style);
            case RETAIL_10_MIL -> standing(retail(withoutGuards(data)), BarWidths.ofModule(Units.dot(100)), 0, style);
            case RETAIL_13_MIL -> standing(retail(withoutGuards(data)), BarWidths.ofModule(Units.dot(75)), 0, style);
            case POSTNET -> {
                Symbol symbol = PostalSizes.postnet(withoutGuards(data), PostalSizes.BARS_PER_INCH);
                yield new BarcodeMarks(
                        List.of(style.place(symbol, 0, -symbol.shape().height())),
                        symbol.shape().width());
            }
        };
    }

    /** Code 39 data without the asterisks that a job may have put round it. */
    static String unframed(String data) {
        int start = data.startsWith("*") ? 1 : 0;
        return data.substring(start, Math.max(start, data.length() - (data.endsWith("*") ? 1 : 0)));
    }

    private static BarcodeMarks code39(String data, double pitch, BarcodeStyle style) throws BarcodeDataException {
        double narrow = Units.INCH / pitch / CODE_39_CELL;
        return standing(
                Code39.standard(unframed(data), false), BarWidths.ofNarrowAndWide(narrow, 3 * narrow), narrow, style);
    }

    private static BarPattern retail(String digits) throws BarcodeDataException {
        Symbology symbology =
                digits.length() == 8 ? Symbology.EAN_8 : digits.length() == 12 ? Symbology.UPC_A : Symbology.EAN_13;
        BarPattern pattern = RetailCodes.encode(symbology, digits.substring(0, Math.max(0, digits.length() - 1)), "");
        if (!pattern.data().equals(digits)) {
            throw new BarcodeDataException(
                    Fault.CHARACTER, "the check digit of the " + symbology.title() + " number is wrong");
        }
        return pattern;
    }

    /** The punctuation that stands for guard and frame bars is dropped, since those bars are always drawn. */
    private static String withoutGuards(String data) {
        return data.replaceAll("\\P{javaLetterOrDigit}", "");
    }

    private static BarcodeMarks standing(BarPattern pattern, BarWidths widths, double gap, BarcodeStyle style) {
        return new BarcodeMarks(
                Marks.transformed(
                        pattern.marks(widths, HEIGHT, 0, null, style.paint()), Transform.translation(0, -HEIGHT)),
                pattern.width(widths) + gap);
    }
}

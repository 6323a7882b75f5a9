package dev.platen.pcl.internal.barcode;

import dev.platen.barcode.BarPattern;
import dev.platen.barcode.BarWidths;
import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.BarcodeDataException.Fault;
import dev.platen.barcode.Code128;
import dev.platen.barcode.Code39;
import dev.platen.barcode.Gs1;
import dev.platen.barcode.LinearCodes;
import dev.platen.barcode.PostalCodes;
import dev.platen.barcode.PostalPattern;
import dev.platen.barcode.ReadableLine;
import dev.platen.barcode.RetailCodes;
import dev.platen.barcode.Symbology;
import dev.platen.font.ResidentFamily;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import java.util.ArrayList;
import java.util.List;

/**
 * The settings of {@code ESC*z}, the barcode commands of line printers.
 *
 * @param tenths the height in tenths of an inch, or 0 for one line
 * @param header 0 for no text, 1 for text above and 2 for text below
 * @param ratio wide to narrow
 */
public record LinePrinterBarcode(int type, int tenths, int header, double ratio) {
    /** The narrow elements that give the printed widths that the manual states. */
    private static final double COARSE = Units.dot(50);

    private static final double FINE = Units.dot(60);

    private static final double POSTNET_BARS_PER_INCH = 24;
    private static final double HEADER_PITCH = Units.INCH / 10;
    private static final int ABOVE = 1;
    private static final int BELOW = 2;

    /** The share of a line that lies above its baseline. */
    private static final double ASCENT = 0.75;

    /**
     * A barcode with the origin at the cursor.
     *
     * @param down how far below the cursor the baseline of its last line lies
     */
    public record Block(BarcodeMarks marks, double down) {}

    /** Draws bars that hang from the top of the current line, or of the next if a header takes this one. */
    public Block draw(String data, double lineHeight, BarcodeStyle style) throws BarcodeDataException {
        List<Mark> bars = bars(data, tenths == 0 ? lineHeight : tenths * Units.INCH / 10, style);
        double width = bars.get(0).bounds().width();
        double headerLine = header == ABOVE ? lineHeight : 0;
        List<Mark> marks =
                new ArrayList<>(Marks.transformed(bars, Transform.translation(0, headerLine - ASCENT * lineHeight)));
        double down = headerLine
                + Math.max(0, bars.get(0).bounds().height() - lineHeight)
                + (header == BELOW ? lineHeight : 0);
        if (header != 0) {
            ReadableLine line = new ReadableLine(
                    ReadableLine.atPitch(ResidentFamily.MONO.regular(), HEADER_PITCH), header == ABOVE ? 0 : down);
            marks.add(line.centred(data, width / 2, style.paint()));
        }
        return new Block(new BarcodeMarks(marks, width), down);
    }

    private List<Mark> bars(String data, double height, BarcodeStyle style) throws BarcodeDataException {
        return switch (type) {
            case 13, 14 -> List.of(style.place(PostalSizes.postnet(data, POSTNET_BARS_PER_INCH), 0, 0));
            case 15, 16 -> {
                PostalPattern pattern = type == 15 ? PostalCodes.royalMail(data) : PostalCodes.kix(data);
                yield List.of(style.place(PostalSizes.fourState(pattern), 0, 0));
            }
            default -> {
                double narrow = type <= 1 ? COARSE : FINE;
                BarWidths widths =
                        type <= 4 ? BarWidths.ofNarrowAndWide(narrow, ratio * narrow) : BarWidths.ofModule(narrow);
                yield pattern(data).marks(widths, height, 0, null, style.paint());
            }
        };
    }

    private BarPattern pattern(String data) throws BarcodeDataException {
        return switch (type) {
            case 0 -> Code39.standard(data, false);
            case 1 -> LinearCodes.industrial2Of5(data, false);
            case 4 -> LinearCodes.interleaved2Of5(data, false);
            case 8 -> RetailCodes.encode(Symbology.UPC_A, data, "");
            case 9 -> RetailCodes.encode(Symbology.UPC_E, data, "");
            case 10 -> RetailCodes.encode(Symbology.EAN_8, data, "");
            case 11 -> RetailCodes.encode(Symbology.EAN_13, data, "");
            case 12 -> Gs1.code128(new Code128(Code128.Subset.B, 4), data);
            default ->
                throw new BarcodeDataException(Fault.CHARACTER, type + " is not a barcode type that Platen draws");
        };
    }
}

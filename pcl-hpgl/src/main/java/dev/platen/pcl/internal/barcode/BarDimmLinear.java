package dev.platen.pcl.internal.barcode;

import dev.platen.barcode.BarPattern;
import dev.platen.barcode.BarWidths;
import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.Code128.Subset;
import dev.platen.barcode.Code39;
import dev.platen.barcode.Encoder;
import dev.platen.barcode.LinearCodes;
import dev.platen.barcode.LinearCodes.MsiCheck;
import dev.platen.barcode.Symbology;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A linear BarDIMM typeface at the size that its selection asks for. The cursor is at the foot of the first bar. */
record BarDimmLinear(Encoder<BarPattern> encoder, Data kind, BarWidths widths, double height, BarDimmText text)
        implements BarcodeFont {

    /** The unit of {@code b} and {@code s}. */
    static final double DOT = Units.dot(600);

    private static final double MIN_POINTS = 3;
    private static final double MAX_POINTS = 960;
    private static final int RETAIL_DIGIT_MODULES = 7;

    private static final Defaults TWO_WIDTHS = new Defaults(28.8, BarDimmText.NONE, 6, 18);
    private static final Defaults MODULES = new Defaults(28.8, BarDimmText.NONE, 6, 0);
    private static final Defaults MSI = new Defaults(28.8, BarDimmText.NONE, 6, 12);
    private static final Defaults TRAY_LABEL = new Defaults(50.4, BarDimmText.BELOW, 9, 27);
    private static final Defaults SACK_LABEL = new Defaults(50.4, BarDimmText.NONE, 9, 27);

    /** How data is collected and shown. */
    enum Data {
        /** A space ends it. */
        DIGITS,
        /** As digits, and the readable line has its check digit only on request. */
        CHECKED_DIGITS,
        /** Spaces before it are dropped; on request the readable line has its check character and asterisks. */
        CODE_39,
        /** The same with leading spaces as data. */
        SPACED_CODE_39,
        TEXT
    }

    /**
     * The height in points, the value of {@code p}, and the narrow and wide dots; no wide ones in a code of modules.
     */
    private record Defaults(double points, int style, int narrow, int wide) {}

    static @Nullable BarcodeFont font(BarDimmSelection s) {
        int typeface = s.typeface();
        boolean check = typeface % 2 == 1;
        return switch (typeface) {
            case 24_600, 24_601, 24_602 -> retail(s, Symbology.UPC_A, 74.4);
            case 24_610, 24_611, 24_612 -> retail(s, Symbology.UPC_E, 28.8);
            case 24_620, 24_621, 24_622 -> retail(s, Symbology.EAN_8, 50.4);
            case 24_630, 24_631, 24_632 -> retail(s, Symbology.EAN_13, 62);
            case 24_640, 24_641 -> of(s, TWO_WIDTHS, Data.CHECKED_DIGITS, data -> BarDimmData.interleaved(data, check));
            case 24_642, 24_643 -> of(s, new Defaults(72, 124, 10, 30), Data.DIGITS, LinearCodes::germanPostal);
            case 24_644 -> of(s, TRAY_LABEL, Data.DIGITS, data -> BarDimmData.interleaved(data, false));
            case 24_645 -> of(s, SACK_LABEL, Data.DIGITS, data -> BarDimmData.interleaved(data, false));
            case 24_650, 24_651 ->
                of(s, TWO_WIDTHS, Data.CHECKED_DIGITS, data -> LinearCodes.industrial2Of5(data, check));
            case 24_660, 24_661 -> of(s, TWO_WIDTHS, Data.CHECKED_DIGITS, data -> LinearCodes.matrix2Of5(data, check));
            case 24_670, 24_671 -> of(s, TWO_WIDTHS, Data.CODE_39, data -> Code39.standard(data, check));
            case 24_672, 24_673 -> of(s, TWO_WIDTHS, Data.SPACED_CODE_39, data -> Code39.standard(data, check));
            case 24_675 -> of(s, TWO_WIDTHS, Data.DIGITS, data -> BarDimmData.postalItem(data, "DK"));
            case 24_676 -> of(s, new Defaults(36, 124, 7, 21), Data.DIGITS, data -> BarDimmData.postalItem(data, "FR"));
            case 24_680, 24_681 -> of(s, TWO_WIDTHS, Data.SPACED_CODE_39, data -> Code39.fullAscii(data, check, true));
            case 24_690, 24_691 -> of(s, MODULES, Data.TEXT, LinearCodes::code93);
            case 24_700 -> of(s, MODULES, Data.TEXT, BarDimmData::code128);
            case 24_701 -> of(s, MODULES, Data.TEXT, data -> BarDimmData.code128(Subset.A, data));
            case 24_702 -> of(s, MODULES, Data.TEXT, data -> BarDimmData.code128(Subset.B, data));
            case 24_703, 24_704 -> of(s, MODULES, Data.DIGITS, data -> BarDimmData.code128(Subset.C, data));
            case 24_710 -> of(s, new Defaults(28.8, 105, 6, 0), Data.DIGITS, BarDimmData::gs1);
            case 24_720 -> of(s, MODULES, Data.TEXT, BarDimmData::gs1);
            case 24_750, 24_751 -> of(s, TWO_WIDTHS, Data.CHECKED_DIGITS, data -> LinearCodes.codabar(data, check));
            case 24_760 -> msi(s, MsiCheck.NONE);
            case 24_761 -> msi(s, MsiCheck.MOD_10);
            case 24_762 -> msi(s, MsiCheck.MOD_10_MOD_10);
            case 24_763 -> msi(s, MsiCheck.MOD_11_MOD_10);
            default -> null;
        };
    }

    private static BarcodeFont msi(BarDimmSelection selection, MsiCheck check) {
        return of(selection, MSI, Data.CHECKED_DIGITS, data -> LinearCodes.msi(data, check));
    }

    private static BarcodeFont retail(BarDimmSelection selection, Symbology symbology, double points) {
        int addOn = switch (selection.typeface() % 10) {
            case 1 -> 2;
            case 2 -> 5;
            default -> 0;
        };
        return of(
                selection,
                new Defaults(points, BarDimmText.HALF_EMBEDDED, 8, 0),
                Data.DIGITS,
                data -> BarDimmData.retail(symbology, data, addOn));
    }

    private static BarcodeFont of(BarDimmSelection selection, Defaults usual, Data kind, Encoder<BarPattern> encoder) {
        double[] widths = new double[usual.wide() == 0 ? 8 : 4];
        // A job that gives only the thinnest bar means the others to keep their proportions.
        double narrow = Math.max(1, selection.value('b', 0, usual.narrow()));
        for (int size = 0; 2 * size < widths.length; size++) {
            double multiple = usual.wide() == 0 || size == 0 ? size + 1 : usual.wide() / (double) usual.narrow();
            double bar = Math.max(1, selection.value('b', size, multiple * narrow));
            widths[2 * size] = bar * DOT;
            widths[2 * size + 1] = Math.max(1, selection.value('s', size, bar)) * DOT;
        }
        double points = Math.max(MIN_POINTS, Math.min(MAX_POINTS, selection.value('v', 0, usual.points())));
        return new BarDimmLinear(
                encoder, kind, BarWidths.of(widths), points * Units.POINT, BarDimmText.of(selection, usual.style()));
    }

    @Override
    public boolean endsAtSpace(CharSequence collected) {
        return kind == Data.DIGITS || kind == Data.CHECKED_DIGITS || (kind == Data.CODE_39 && collected.length() == 0);
    }

    @Override
    public BarcodeMarks draw(String data, BarcodeStyle style) throws BarcodeDataException {
        BarPattern pattern = captioned(encoder.encode(data), data);
        double width = pattern.width(widths);
        List<Mark> marks;
        if (text.isShown()) {
            BarDimmText.Layout layout = pattern.isRetail()
                    ? text.layOut("0", RETAIL_DIGIT_MODULES * widths.module(), height, style)
                    : text.layOut(pattern.text(), width, height, style);
            marks = pattern.marks(widths, height, layout.inset(), layout.line(), style.paint());
        } else {
            marks = pattern.marks(widths, height, 0, null, style.paint());
        }
        return new BarcodeMarks(Marks.transformed(marks, Transform.translation(0, -height)), width);
    }

    private BarPattern captioned(BarPattern pattern, String data) {
        if (kind == Data.DIGITS || kind == Data.TEXT) {
            return pattern;
        }
        String shown = text.showsCheck() ? pattern.text() : data;
        return pattern.withText(text.showsStartAndStop() && kind != Data.CHECKED_DIGITS ? "*" + shown + "*" : shown);
    }
}

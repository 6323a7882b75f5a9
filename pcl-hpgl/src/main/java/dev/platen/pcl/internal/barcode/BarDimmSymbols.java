package dev.platen.pcl.internal.barcode;

import static dev.platen.pcl.internal.barcode.BarDimmLinear.DOT;

import dev.platen.barcode.Aztec;
import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.CodablockF;
import dev.platen.barcode.DataBar;
import dev.platen.barcode.DataBar.Kind;
import dev.platen.barcode.DataMatrix;
import dev.platen.barcode.Encoder;
import dev.platen.barcode.ModuleMatrix;
import dev.platen.barcode.Pdf417;
import dev.platen.barcode.PostalCodes;
import dev.platen.barcode.PostalPattern;
import dev.platen.barcode.QrCode;
import dev.platen.barcode.QrCode.Level;
import dev.platen.barcode.Symbol;
import dev.platen.page.Box;
import dev.platen.page.FillRule;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Outline;
import dev.platen.page.Paint;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The BarDIMM typefaces, of which {@link BarDimmLinear} draws the linear ones. The cursor is at the bottom left corner of a symbol. */
public final class BarDimmSymbols {
    private static final int USUAL_MODULE_DOTS = 10;

    /** The unit of a PDF417 module. The manuals say 1/100 inch, which would make the default a tenth of an inch. */
    private static final double PDF417_UNIT = Units.INCH / 1000;

    private static final BarDimmText NO_TEXT = new BarDimmText(BarDimmText.NONE, 0);

    private BarDimmSymbols() {}

    /** The font of any BarDIMM selection, or null if Platen does not draw its typeface. */
    public static @Nullable BarcodeFont font(BarDimmSelection s) {
        return switch (s.typeface()) {
            case 24_770, 24_771, 24_772 ->
                new Plain(data -> PostalSizes.postnet(data.replace("-", ""), barsPerInch(s)), true, textOf(s));
            case 24_775 -> new Plain(data -> PostalSizes.intelligentMail(data, barsPerInch(s)), true, textOf(s));
            // Singapore uses the Royal Mail code.
            case 24_780, 24_790 -> fourState(s, PostalCodes::royalMail);
            case 24_785 -> australiaPost(s, "11");
            case 24_786 -> australiaPost(s, "59");
            case 24_787 -> australiaPost(s, "62");
            case 24_795 -> fourState(s, PostalCodes::kix);
            case 24_800 -> new Plain(BarDimmData::maxiCode, false, NO_TEXT);
            case 24_810 -> dataBar(s, Kind.OMNIDIRECTIONAL, 33);
            case 24_811 -> dataBar(s, Kind.OMNIDIRECTIONAL, 13);
            case 24_812 -> dataBar(s, Kind.STACKED, 13);
            case 24_813 -> dataBar(s, Kind.STACKED_OMNIDIRECTIONAL, 33);
            case 24_814 -> dataBar(s, Kind.LIMITED, 10);
            case 24_815 -> dataBar(s, Kind.EXPANDED, 34);
            case 24_820 -> matrix(s, USUAL_MODULE_DOTS, data -> DataMatrix.smallest(data, false));
            case 24_830 -> matrix(s, USUAL_MODULE_DOTS, data -> Aztec.smallest(data, Aztec.USUAL_CORRECTION));
            case 24_840 -> matrix(s, 6, CodablockF::encode);
            case 24_850, 24_855 -> pdf417(s);
            case 24_860, 24_861 -> matrix(s, USUAL_MODULE_DOTS, new QrCode(qrLevel(s))::encode);
            case 24_862 -> new SwissCross(matrix(s, USUAL_MODULE_DOTS, new QrCode(Level.M)::encode));
            case BarDimmSelection.ZEBRA_STRIPES ->
                new Stripes(Units.INCH / Math.max(1, s.value('h', 0, 2.5)), s.value('v', 0, 29) * Units.POINT);
            default -> BarDimmLinear.font(s);
        };
    }

    private static double barsPerInch(BarDimmSelection selection) {
        return Math.max(20, Math.min(24, selection.value('s', 0, PostalSizes.BARS_PER_INCH)));
    }

    private static BarcodeFont fourState(BarDimmSelection selection, Encoder<PostalPattern> encoder) {
        return new Plain(data -> PostalSizes.fourState(encoder.encode(data)), true, textOf(selection));
    }

    /** The customer's text follows a comma, and may hold spaces. */
    private static BarcodeFont australiaPost(BarDimmSelection selection, String format) {
        return new Plain(
                data -> PostalSizes.fourState(PostalCodes.australiaPost(format + data.replace(",", ""))),
                false,
                textOf(selection));
    }

    private static BarcodeFont dataBar(BarDimmSelection selection, Kind kind, int usualModules) {
        double module = Math.max(1, selection.value('b', 0, 8)) * DOT;
        double height = selection.value('v', 0, usualModules * module / Units.POINT) * Units.POINT;
        DataBar bar = new DataBar(kind, (int) Math.max(1, Math.round(height / module)), DataBar.MAX_SEGMENTS);
        return new Plain(data -> bar.encode(data, "").symbol(module, module), kind != Kind.EXPANDED, textOf(selection));
    }

    private static BarcodeFont matrix(BarDimmSelection selection, int usualDots, Encoder<ModuleMatrix> encoder) {
        double module = Math.max(1, selection.value('b', 0, usualDots)) * DOT;
        return new Plain(data -> encoder.encode(data).symbol(module, module), false, NO_TEXT);
    }

    private static Level qrLevel(BarDimmSelection selection) {
        return switch ((int) selection.value('p', 0, 0)) {
            case 1 -> Level.L;
            case 3 -> Level.Q;
            case 4 -> Level.H;
            default -> Level.M;
        };
    }

    /** {@code b}: rows, columns, whether those are exact, truncation. {@code s}: row height, aspect, module. */
    private static BarcodeFont pdf417(BarDimmSelection s) {
        int level = (int) s.written('p', 0);
        Pdf417 code = new Pdf417(level < 0 || level > 8 ? Pdf417.RECOMMENDED : level, s.written('b', 3) == 1);
        int rows = (int) Math.min(Pdf417.MAX_ROWS, s.written('b', 0) < Pdf417.MIN_ROWS ? 0 : s.written('b', 0));
        int columns = (int) Math.min(Pdf417.MAX_COLUMNS, s.value('b', 1, 0));
        boolean exact = s.written('b', 2) == 1;
        double rowModules = Math.max(1, s.value('s', 0, 3));
        double rowsPerModule = s.value('s', 1, 2) / s.value('s', 2, 3) / rowModules;
        double module = Math.max(1, Math.min(100, s.value('s', 3, 10))) * PDF417_UNIT;
        return new Plain(
                data -> {
                    ModuleMatrix matrix = exact ? code.encode(data, columns, rows) : code.encode(data, rowsPerModule);
                    if (columns > 0 && code.columnsWithin(matrix.width()) > columns) {
                        matrix = code.encode(data, columns, 0);
                    } else if (rows > 0 && matrix.height() > rows) {
                        matrix = code.encode(data, 0, rows);
                    }
                    return matrix.symbol(module, rowModules * module);
                },
                false,
                NO_TEXT);
    }

    private static BarDimmText textOf(BarDimmSelection selection) {
        return BarDimmText.of(selection, BarDimmText.NONE).outside();
    }

    /** A symbol with any readable line above or below it. */
    private record Plain(Encoder<Symbol> encoder, boolean spaceEnds, BarDimmText text) implements BarcodeFont {
        @Override
        public boolean endsAtSpace(CharSequence collected) {
            return spaceEnds;
        }

        @Override
        public BarcodeMarks draw(String data, BarcodeStyle style) throws BarcodeDataException {
            Symbol symbol = encoder.encode(data);
            double width = symbol.shape().width();
            double height = symbol.shape().height();
            List<Mark> marks = new ArrayList<>(List.of(style.place(symbol, 0, 0)));
            if (text.isShown()) {
                marks.add(text.layOut(symbol.data(), width, height, style)
                        .line()
                        .centred(symbol.data(), width / 2, style.paint()));
            }
            return new BarcodeMarks(Marks.transformed(marks, Transform.translation(0, -height)), width);
        }
    }

    /** The QR Code of a Swiss payment slip, whose 46 mm have a flag of 7 mm in the middle. */
    private record SwissCross(BarcodeFont code) implements BarcodeFont {
        @Override
        public boolean endsAtSpace(CharSequence collected) {
            return false;
        }

        @Override
        public BarcodeMarks draw(String data, BarcodeStyle style) throws BarcodeDataException {
            BarcodeMarks plain = code.draw(data, style);
            double side = plain.right();
            Transform fromMillimetres = Transform.scaling(side / 46, side / 46).moved(side / 2, -side / 2);
            List<Mark> marks = new ArrayList<>(plain.marks());
            marks.add(new Mark.Fill(fromMillimetres.bounds(new Box(-3.5, -3.5, 3.5, 3.5)), Paint.WHITE));
            marks.add(new Mark.Fill(fromMillimetres.bounds(new Box(-3, -3, 3, 3)), Paint.BLACK));
            marks.add(new Mark.Fill(fromMillimetres.bounds(new Box(-2, -0.6, 2, 0.6)), Paint.WHITE));
            marks.add(new Mark.Fill(fromMillimetres.bounds(new Box(-0.6, -2, 0.6, 2)), Paint.WHITE));
            return new BarcodeMarks(marks, side);
        }
    }

    /** The diagonal stripes of a USPS tray label: one for each slash, half as wide as the pitch. */
    private record Stripes(double pitch, double height) implements BarcodeFont {
        @Override
        public boolean endsAtSpace(CharSequence collected) {
            return true;
        }

        @Override
        public BarcodeMarks draw(String data, BarcodeStyle style) {
            Outline.Builder stripes = Outline.builder();
            for (int i = data.indexOf('/'); i >= 0; i = data.indexOf('/', i + 1)) {
                double left = i * pitch;
                stripes.moveTo(left, 0)
                        .lineTo(left + pitch / 2, -height)
                        .lineTo(left + pitch, -height)
                        .lineTo(left + pitch / 2, 0)
                        .close();
            }
            return new BarcodeMarks(
                    List.of(new Mark.Area(stripes.build(), FillRule.NON_ZERO, style.paint())), data.length() * pitch);
        }
    }
}

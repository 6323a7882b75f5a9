package dev.platen.pgl.internal.barcode;

import dev.platen.barcode.Aztec;
import dev.platen.barcode.BarcodeDataException;
import dev.platen.barcode.DataBar;
import dev.platen.barcode.DataBar.Kind;
import dev.platen.barcode.DataMatrix;
import dev.platen.barcode.MaxiCode;
import dev.platen.barcode.Symbol;
import dev.platen.pgl.internal.syntax.IgpDot;
import dev.platen.pgl.internal.syntax.Parameters;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The two-dimensional and stacked types. Only the options of PDF417 are confirmed by a manual. */
final class MatrixTypes {
    /** The module of a matrix code whose line gives none. */
    private static final double USUAL_MODULE = IgpDot.WIDTH;

    private static final int DATA_MATRIX_ECC = 200;
    private static final int MAX_DATA_MATRIX_SIDE = 144;

    /** The places in a MaxiCode's data where the country, the postcode and the free message start. */
    private static final int COUNTRY = 3;

    private static final int POSTCODE = 6;
    private static final int MESSAGE = 15;

    /** What SO and a semicolon stand for: the end of the address. */
    private static final char END_OF_ADDRESS = 0x1B;

    /** The kinds of DataBar by their {@code Tn}, from 1. The second is the first, truncated. */
    private static final List<Kind> DATABAR_KINDS = List.of(
            Kind.OMNIDIRECTIONAL,
            Kind.OMNIDIRECTIONAL,
            Kind.STACKED,
            Kind.STACKED_OMNIDIRECTIONAL,
            Kind.LIMITED,
            Kind.EXPANDED,
            Kind.UPC_A,
            Kind.UPC_E,
            Kind.EAN_13,
            Kind.EAN_8,
            Kind.GS1_128,
            Kind.GS1_128_LARGE);

    private MatrixTypes() {}

    /** The design for a keyword without its punctuation, or null if it names no such type. */
    static @Nullable BarcodeDesign design(String keyword, BarcodeOptions options) {
        return switch (keyword) {
            case "QRCODE" -> matrix(options, QrOptions.read(options));
            case "DATAMATRIX" -> matrix(options, dataMatrix(options));
            case "AZTEC" -> matrix(options, aztec(options));
            case "PDF417" -> Pdf417Options.read(options, options.flag("MICRO"));
            case "MICROPDF417" -> Pdf417Options.read(options, true);
            case "MAXICODE" -> maxiCode(options);
            case "RSS14", "DATABAR" -> dataBar(options);
            default -> null;
        };
    }

    private static BarcodeDesign matrix(BarcodeOptions options, MatrixEncoder encoder) {
        double width = options.moduleWidth(USUAL_MODULE);
        return encoder.design(width, options.moduleHeight(width));
    }

    /** {@code DATAMATRIX;[Cn;][Rn;][SHn;][ECCn;][IDn;]}. */
    private static MatrixEncoder dataMatrix(BarcodeOptions options) {
        int columns = options.number("C", 0, 0, MAX_DATA_MATRIX_SIDE);
        int rows = options.number("R", 0, 0, MAX_DATA_MATRIX_SIDE);
        boolean rectangular = options.number("SH", 0, 0, 2) == 2;
        options.value("ID");
        boolean obsolete = options.number("ECC", 0, 0, DATA_MATRIX_ECC) != DATA_MATRIX_ECC;
        if (obsolete) {
            options.warnings.warn(
                    BarcodeCode.STAND_IN,
                    "without ECC200 a printer draws an obsolete form of Data Matrix; ECC 200 is drawn");
        }
        ShiftOut pairs = options.shiftOut();
        MatrixEncoder square = (data, warnings) -> DataMatrix.smallest(pairs.gs1(data), false);
        // The obsolete forms have odd sizes, and ECC 200 even ones.
        int step = obsolete ? 1 : 0;
        if (columns > 0 || rows > 0) {
            return MatrixEncoder.orLarger(
                    (data, warnings) ->
                            DataMatrix.sized(pairs.gs1(data), columns + (columns & step), rows + (rows & step)),
                    square);
        }
        return rectangular
                ? MatrixEncoder.orLarger((data, warnings) -> DataMatrix.smallest(pairs.gs1(data), true), square)
                : square;
    }

    /** {@code AZTEC;[DEFAULT; | FIXn; | COMPACTn; | FULLn; | RUNE;]}. */
    private static MatrixEncoder aztec(BarcodeOptions options) {
        if (options.flag("RUNE")) {
            return (data, warnings) -> Aztec.rune(data);
        }
        options.flag("DEFAULT");
        int percent = options.number("FIX", Aztec.USUAL_CORRECTION, 1, 99);
        int compact = options.number("COMPACT", 0, 0, Aztec.MAX_COMPACT_LAYERS);
        int layers = compact > 0 ? compact : options.number("FULL", 0, 0, Aztec.MAX_LAYERS);
        MatrixEncoder smallest = (data, warnings) -> Aztec.smallest(data, percent);
        return layers == 0
                ? smallest
                : MatrixEncoder.orLarger((data, warnings) -> Aztec.layered(data, compact > 0, layers), smallest);
    }

    /** {@code MAXICODE;[Mn;][Zn;]}. The zipper pattern of {@code Zn} carries no data and is not drawn. */
    private static BarcodeDesign maxiCode(BarcodeOptions options) {
        int mode = options.number("M", 2, 0, 6);
        options.value("Z");
        ShiftOut pairs = options.shiftOut();
        return new BarcodeDesign.Bare(
                new DataShape('0', 0, true), (data, warnings) -> maxiCode(mode, pairs.maxiCode(data), warnings));
    }

    private static Symbol maxiCode(int mode, String data, BarcodeWarnings warnings) throws BarcodeDataException {
        if (mode >= 4) {
            return MaxiCode.SINGLE.text(mode, data);
        } else if (data.startsWith(MaxiCode.CARRIER_HEADER)) {
            return MaxiCode.SINGLE.carrier(data);
        }
        int mark = data.indexOf(END_OF_ADDRESS);
        boolean marked = mark > POSTCODE && mark <= MESSAGE;
        int end = marked ? mark : Math.min(MESSAGE, data.length());
        if (end <= POSTCODE || Parameters.digits(data.substring(0, POSTCODE)) < 0) {
            warnings.warn(
                    BarcodeCode.OPTION,
                    "the MaxiCode data does not start with an address; it prints as free text in mode 4");
            return MaxiCode.SINGLE.text(4, data);
        }
        return MaxiCode.SINGLE.addressed(
                data.substring(POSTCODE, end),
                data.substring(COUNTRY, POSTCODE),
                data.substring(0, COUNTRY),
                data.substring(marked ? end + 1 : end));
    }

    /** {@code RSS14;[MAG;][Hn[.m];][Tn;][SEGn;]}, with a vertical bar before the data of a composite part. */
    private static BarcodeDesign dataBar(BarcodeOptions options) {
        int type = options.number("T", 1, 1, DATABAR_KINDS.size());
        Kind kind = DATABAR_KINDS.get(type - 1);
        int segments = options.number("SEG", DataBar.MAX_SEGMENTS, 2, DataBar.MAX_SEGMENTS);
        double module = Magnification.MODULES.read(options).module();
        int standardModules = type == 2 ? 13 : kind == Kind.LIMITED ? 10 : 34;
        int barModules = (int) Math.max(1, Math.round(options.height(1, standardModules * module) / module));
        DataBar bar = new DataBar(kind, barModules, segments);
        ShiftOut pairs = options.shiftOut();
        return new BarcodeDesign.Bare(DataShape.DIGITS, (data, warnings) -> {
            String[] parts = pairs.gs1(data).split("\\|", 2);
            return bar.encode(parts[0], parts.length > 1 ? parts[1] : "").symbol(module, module);
        });
    }
}

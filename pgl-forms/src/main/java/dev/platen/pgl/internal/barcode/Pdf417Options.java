package dev.platen.pgl.internal.barcode;

import dev.platen.barcode.Pdf417;
import dev.platen.pgl.internal.syntax.Parameters;

/** {@code PDF417;[X[D]n;][Y[D]n;][Hn; | Wn; | ASPECTh:w; | Rn; | Cn;][Sn;]}. */
final class Pdf417Options {
    private static final int USUAL_LEVEL = 2;
    private static final int MAX_LEVEL = 8;
    private static final int USUAL_ROW_DOTS = 2;
    private static final double USUAL_ASPECT = 1 / 2.0;
    private static final int MAX_MICRO_COLUMNS = 4;
    private static final int MIN_TENTHS = 4;
    private static final int MAX_TENTHS = 99;

    /** A size that is a whole number of rows or modules must not lose one to an inexact division. */
    private static final double ROUNDING = 1e-9;

    private Pdf417Options() {}

    static BarcodeDesign read(BarcodeOptions options, boolean micro) {
        double module = options.moduleWidth(options.igpDotAlong());
        double row = options.moduleHeight(USUAL_ROW_DOTS * options.igpDotAcross());
        MatrixEncoder encoder = micro ? micro(options) : standard(options, module, row);
        return encoder.design(module, row);
    }

    private static MatrixEncoder micro(BarcodeOptions options) {
        int columns = options.number("C", 0, 0, MAX_MICRO_COLUMNS);
        return MatrixEncoder.orLarger(
                (data, warnings) -> Pdf417.micro(data, columns), (data, warnings) -> Pdf417.micro(data, 0));
    }

    private static MatrixEncoder standard(BarcodeOptions options, double module, double row) {
        // The sample in the manuals has a letter O for the zero.
        Pdf417 code = new Pdf417(options.flag("SO") ? 0 : options.number("S", USUAL_LEVEL, 0, MAX_LEVEL), false);
        double rowsPerModule = aspect(options) * module / row;
        MatrixEncoder automatic = (data, warnings) -> code.encode(data, rowsPerModule);
        double height = options.height(MIN_TENTHS, 0);
        double width = options.number("W", 0, MIN_TENTHS, MAX_TENTHS) * BarcodeOptions.TENTH;
        int rows = height > 0
                ? Math.max(Pdf417.MIN_ROWS, Math.min(Pdf417.MAX_ROWS, (int) (height / row + ROUNDING)))
                : options.number("R", 0, Pdf417.MIN_ROWS, Pdf417.MAX_ROWS);
        int columns = width > 0
                ? Math.max(1, code.columnsWithin((int) (width / module + ROUNDING)))
                : options.number("C", 0, 0, Pdf417.MAX_COLUMNS);
        return rows == 0 && columns == 0
                ? automatic
                : MatrixEncoder.orLarger((data, warnings) -> code.encode(data, columns, rows), automatic);
    }

    private static double aspect(BarcodeOptions options) {
        String text = options.value("ASPECT");
        if (text == null) {
            return USUAL_ASPECT;
        }
        String[] parts = text.split(":", -1);
        if (parts.length != 2 || Parameters.digits(parts[0]) < 1 || Parameters.digits(parts[1]) < 1) {
            throw BarcodeCode.SYNTAX.fault("ASPECT" + text + " is not a height and a width with a colon between");
        }
        return Parameters.digits(parts[0]) / (double) Parameters.digits(parts[1]);
    }
}

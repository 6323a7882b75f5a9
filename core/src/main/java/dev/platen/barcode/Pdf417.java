package dev.platen.barcode;

import uk.org.okapibarcode.backend.Pdf417.Mode;

/**
 * PDF417 (ISO/IEC 15438). The matrix has one module down for each row.
 *
 * @param level the error correction level from 0 to 8, or {@link #RECOMMENDED}
 * @param truncated whether the right row indicator and the stop pattern shrink to a single bar
 */
public record Pdf417(int level, boolean truncated) {
    /** The level that the standard recommends for the amount of data. */
    public static final int RECOMMENDED = -1;

    /** The fewest rows that a symbol can have. */
    public static final int MIN_ROWS = 3;
    /** The most rows that a symbol can have. */
    public static final int MAX_ROWS = 90;
    /** The most data columns that a symbol can have. */
    public static final int MAX_COLUMNS = 30;

    /**
     * An older name for the same number.
     *
     * @deprecated Use {@link #MIN_ROWS}.
     */
    @Deprecated(since = "0.2.0")
    public static final int FEWEST_ROWS = MIN_ROWS;

    /**
     * An older name for the same number.
     *
     * @deprecated Use {@link #MAX_ROWS}.
     */
    @Deprecated(since = "0.2.0")
    public static final int MOST_ROWS = MAX_ROWS;

    /**
     * An older name for the same number.
     *
     * @deprecated Use {@link #MAX_COLUMNS}.
     */
    @Deprecated(since = "0.2.0")
    public static final int MOST_COLUMNS = MAX_COLUMNS;

    private static final int CODEWORD_MODULES = 17;
    private static final int MAX_CODEWORDS = 928;

    /** MicroPDF417 (ISO/IEC 24728) with one to four columns, or 0 for as few as the data allows. */
    public static ModuleMatrix micro(String data, int columns) throws BarcodeDataException {
        return encode(Symbology.MICRO_PDF417, new uk.org.okapibarcode.backend.Pdf417(Mode.MICRO), data, columns, 0);
    }

    /** MicroPDF417 in one of the standard's 34 sizes, counted from 1 in order of columns and then rows. */
    public static ModuleMatrix microVariant(String data, int variant) throws BarcodeDataException {
        var encoder = new uk.org.okapibarcode.backend.Pdf417(Mode.MICRO);
        encoder.setVariant(variant);
        return encode(Symbology.MICRO_PDF417, encoder, data, 0, 0);
    }

    /** Encodes data in a count of data columns and of rows. Either may be 0, for as many as the data needs. */
    public ModuleMatrix encode(String data, int columns, int rows) throws BarcodeDataException {
        var encoder = new uk.org.okapibarcode.backend.Pdf417(truncated ? Mode.TRUNCATED : Mode.NORMAL);
        if (level != RECOMMENDED) {
            encoder.setPreferredEccLevel(level);
        }
        return encode(Symbology.PDF417, encoder, data, columns, rows);
    }

    /** Encodes data in the shape whose rows, divided by its modules across, come nearest to a ratio. */
    public ModuleMatrix encode(String data, double rowsPerModule) throws BarcodeDataException {
        ModuleMatrix any = encode(data, 0, 0);
        int codewords = columnsWithin(any.width()) * any.height();
        int best = 0;
        double leastError = Double.POSITIVE_INFINITY;
        for (int columns = 1; columns <= MAX_COLUMNS; columns++) {
            int rows = Math.max(MIN_ROWS, (codewords + columns - 1) / columns);
            double error = Math.abs(Math.log(rows / (rowsPerModule * (CODEWORD_MODULES * columns + frameModules()))));
            if (rows <= MAX_ROWS && rows * columns <= MAX_CODEWORDS && error < leastError) {
                best = columns;
                leastError = error;
            }
        }
        return best == 0 ? any : encode(data, best, 0);
    }

    /** The most data columns that fit in a width of this many modules; less than 1 if none does. */
    public int columnsWithin(int modules) {
        return Math.min(MAX_COLUMNS, (modules - frameModules()) / CODEWORD_MODULES);
    }

    private int frameModules() {
        return (truncated ? 2 : 4) * CODEWORD_MODULES + 1;
    }

    private static ModuleMatrix encode(
            Symbology symbology, uk.org.okapibarcode.backend.Pdf417 encoder, String data, int columns, int rows)
            throws BarcodeDataException {
        encoder.setBarHeight(1);
        if (columns > 0) {
            encoder.setDataColumns(columns);
        }
        if (rows > 0) {
            encoder.setRows(rows);
        }
        return Okapi.matrix(symbology, data, Okapi.encode(symbology, encoder, data));
    }
}

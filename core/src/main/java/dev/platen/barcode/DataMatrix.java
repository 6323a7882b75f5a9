package dev.platen.barcode;

import uk.org.okapibarcode.backend.DataMatrix.ForceMode;

/** Data Matrix ECC 200 (ISO/IEC 16022). Data that opens with {@link Code128#FNC1} gives a GS1 symbol. */
public final class DataMatrix {
    /** The modules across and down of every size, in the order in which the library numbers them. */
    private static final int[] COLUMNS = {
        10, 12, 14, 16, 18, 20, 22, 24, 26, 32, 36, 40, 44, 48, 52, 64, 72, 80, 88, 96, 104, 120, 132, 144, 18, 32, 26,
        36, 36, 48
    };

    private static final int[] RECTANGLE_ROWS = {8, 8, 12, 12, 16, 16};

    private DataMatrix() {}

    /** The smallest square, or the smallest rectangle, that holds the data. */
    public static ModuleMatrix smallest(String data, boolean rectangular) throws BarcodeDataException {
        var encoder = new uk.org.okapibarcode.backend.DataMatrix();
        encoder.setForceMode(rectangular ? ForceMode.RECTANGULAR : ForceMode.SQUARE);
        return encode(encoder, data);
    }

    /** A symbol of a given size, which must be one of the standard's. Either count may be 0, to follow the other. */
    public static ModuleMatrix sized(String data, int columns, int rows) throws BarcodeDataException {
        int squares = COLUMNS.length - RECTANGLE_ROWS.length;
        for (int i = 0; i < COLUMNS.length; i++) {
            int down = i < squares ? COLUMNS[i] : RECTANGLE_ROWS[i - squares];
            if ((columns == 0 || columns == COLUMNS[i]) && (rows == 0 || rows == down)) {
                var encoder = new uk.org.okapibarcode.backend.DataMatrix();
                encoder.setPreferredSize(i + 1);
                return encode(encoder, data);
            }
        }
        throw new BarcodeDataException(
                BarcodeDataException.Fault.LENGTH,
                "Data Matrix has no size of " + columns + " by " + rows + " modules");
    }

    private static ModuleMatrix encode(uk.org.okapibarcode.backend.DataMatrix encoder, String data)
            throws BarcodeDataException {
        return Okapi.matrix(Symbology.DATA_MATRIX, data, Okapi.encode(Symbology.DATA_MATRIX, encoder, data));
    }
}

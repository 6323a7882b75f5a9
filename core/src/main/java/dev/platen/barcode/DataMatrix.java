package dev.platen.barcode;

import dev.platen.barcode.BarcodeDataException.Fault;
import dev.platen.internal.barcode.DataMatrixLayout;
import dev.platen.internal.barcode.DataMatrixSize;
import java.io.ByteArrayOutputStream;
import java.util.function.Predicate;
import uk.org.okapibarcode.backend.DataMatrix.ForceMode;

/** Data Matrix ECC 200 (ISO/IEC 16022). Data that opens with {@link Code128#FNC1} gives a GS1 symbol. */
public final class DataMatrix {
    // Codewords of the ASCII encodation.
    private static final int FIRST_DIGIT_PAIR = 130;
    private static final int FNC1 = 232;
    private static final int UPPER_SHIFT = 235;

    private DataMatrix() {}

    /** The smallest square, or the smallest rectangle, that holds the data. */
    public static ModuleMatrix smallest(String data, boolean rectangular) throws BarcodeDataException {
        var encoder = new uk.org.okapibarcode.backend.DataMatrix();
        encoder.setForceMode(rectangular ? ForceMode.RECTANGULAR : ForceMode.SQUARE);
        return encode(encoder, data, size -> rectangular == (size.columns() != size.rows()));
    }

    /** A symbol of a given size, which must be one of the standard's. Either count may be 0, to follow the other. */
    public static ModuleMatrix sized(String data, int columns, int rows) throws BarcodeDataException {
        for (DataMatrixSize size : DataMatrixSize.ALL) {
            if ((columns == 0 || columns == size.columns()) && (rows == 0 || rows == size.rows())) {
                var encoder = new uk.org.okapibarcode.backend.DataMatrix();
                // The library numbers the sizes in the same order, from 1.
                encoder.setPreferredSize(DataMatrixSize.ALL.indexOf(size) + 1);
                return encode(encoder, data, size::equals);
            }
        }
        throw new BarcodeDataException(
                Fault.LENGTH, "Data Matrix has no size of " + columns + " by " + rows + " modules");
    }

    /**
     * The first size with at least these columns and rows, or with both at 0 the smallest that holds the data.
     *
     * @param rectangular whether to take a rectangle even if the counts do not ask for one
     */
    public static ModuleMatrix atLeast(String data, int columns, int rows, boolean rectangular)
            throws BarcodeDataException {
        if (columns == 0 && rows == 0) {
            return smallest(data, rectangular);
        }
        boolean isRectangle = rectangular
                || DataMatrixSize.ALL.stream()
                        .anyMatch(size -> columns != rows && size.columns() == columns && size.rows() == rows);
        for (DataMatrixSize size : DataMatrixSize.ALL) {
            if (isRectangle == (size.columns() != size.rows()) && size.columns() >= columns && size.rows() >= rows) {
                return sized(data, size.columns(), size.rows());
            }
        }
        return sized(data, columns, rows);
    }

    /**
     * The library finds the shorter encodations, but refuses some mixtures of capitals with {@code *} or {@code >},
     * and text that looks like its own escapes. Those take the ASCII encodation.
     */
    private static ModuleMatrix encode(
            uk.org.okapibarcode.backend.DataMatrix encoder, String data, Predicate<DataMatrixSize> allowed)
            throws BarcodeDataException {
        try {
            return Okapi.matrix(Symbology.DATA_MATRIX, data, Okapi.encode(Symbology.DATA_MATRIX, encoder, data));
        } catch (BarcodeDataException refusal) {
            DataRules.requireUpTo(Symbology.DATA_MATRIX, data.replace(Code128.FNC1, ' '), 0xFF);
            byte[] codewords = asciiCodewords(data);
            for (DataMatrixSize size : DataMatrixSize.ALL) {
                if (allowed.test(size) && codewords.length <= size.capacity()) {
                    return modules(data, size, new DataMatrixLayout(size, codewords));
                }
            }
            throw refusal;
        }
    }

    private static byte[] asciiCodewords(String data) {
        ByteArrayOutputStream codewords = new ByteArrayOutputStream();
        for (int i = 0; i < data.length(); i++) {
            char c = data.charAt(i);
            if (c == Code128.FNC1) {
                codewords.write(FNC1);
            } else if (i + 1 < data.length() && DataRules.isDigit(c) && DataRules.isDigit(data.charAt(i + 1))) {
                codewords.write(FIRST_DIGIT_PAIR + 10 * (c - '0') + data.charAt(++i) - '0');
            } else {
                if (c > 0x7F) {
                    codewords.write(UPPER_SHIFT);
                }
                codewords.write((c & 0x7F) + 1);
            }
        }
        return codewords.toByteArray();
    }

    private static ModuleMatrix modules(String data, DataMatrixSize size, DataMatrixLayout layout) {
        int words = (size.columns() + Long.SIZE - 1) / Long.SIZE;
        long[] bits = new long[words * size.rows()];
        for (int row = 0; row < size.rows(); row++) {
            for (int x = 0; x < size.columns(); x++) {
                bits[row * words + x / Long.SIZE] |= layout.isDark(x, row) ? 1L << x : 0;
            }
        }
        return new ModuleMatrix(
                Symbology.DATA_MATRIX, Gs1.scanned(data), size.columns(), Axes.everyEdge(size.rows()), bits);
    }
}

package dev.platen.internal.barcode;

import java.util.List;

/**
 * A size of Data Matrix ECC 200 (ISO/IEC 16022, table 7).
 *
 * @param capacity in data codewords
 * @param blocks how many blocks the codewords are interleaved from
 */
public record DataMatrixSize(int columns, int rows, int capacity, int blocks) {
    /** The squares and then the rectangles, each from the smallest up. */
    public static final List<DataMatrixSize> ALL = List.of(
            square(10, 3, 1),
            square(12, 5, 1),
            square(14, 8, 1),
            square(16, 12, 1),
            square(18, 18, 1),
            square(20, 22, 1),
            square(22, 30, 1),
            square(24, 36, 1),
            square(26, 44, 1),
            square(32, 62, 1),
            square(36, 86, 1),
            square(40, 114, 1),
            square(44, 144, 1),
            square(48, 174, 1),
            square(52, 204, 2),
            square(64, 280, 2),
            square(72, 368, 4),
            square(80, 456, 4),
            square(88, 576, 4),
            square(96, 696, 4),
            square(104, 816, 6),
            square(120, 1050, 6),
            square(132, 1304, 8),
            square(144, 1558, 10),
            new DataMatrixSize(18, 8, 5, 1),
            new DataMatrixSize(32, 8, 10, 1),
            new DataMatrixSize(26, 12, 16, 1),
            new DataMatrixSize(36, 12, 22, 1),
            new DataMatrixSize(36, 16, 32, 1),
            new DataMatrixSize(48, 16, 49, 1));

    private static DataMatrixSize square(int side, int capacity, int blocks) {
        return new DataMatrixSize(side, side, capacity, blocks);
    }

    /** How many regions, each in a frame of its own, lie along a side of this many modules. */
    static int regions(int side) {
        return side <= 26 ? 1 : side <= 52 ? 2 : side <= 104 ? 4 : 6;
    }
}

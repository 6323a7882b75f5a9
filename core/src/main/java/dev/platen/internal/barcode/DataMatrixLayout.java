package dev.platen.internal.barcode;

import java.util.Arrays;

/** Turns the data codewords of a Data Matrix into modules: padding, error correction and placement (ISO/IEC 16022). */
public final class DataMatrixLayout {
    private static final int PAD = 129;

    // The row and column of each bit of a codeword, highest first (annex F). In a corner, negatives count from the end.
    private static final int[] USUAL = {-2, -2, -2, -1, -1, -2, -1, -1, -1, 0, 0, -2, 0, -1, 0, 0};
    private static final int[][] CORNERS = {
        {-1, 0, -1, 1, -1, 2, 0, -2, 0, -1, 1, -1, 2, -1, 3, -1},
        {-3, 0, -2, 0, -1, 0, 0, -4, 0, -3, 0, -2, 0, -1, 1, -1},
        {-3, 0, -2, 0, -1, 0, 0, -2, 0, -1, 1, -1, 2, -1, 3, -1},
        {-1, 0, -1, -1, 0, -3, 0, -2, 0, -1, 1, -3, 1, -2, 1, -1}
    };

    private final DataMatrixSize size;
    private final int rows;
    private final int columns;
    private final byte[] codewords;
    private final boolean[][] taken;
    private final boolean[][] dark;
    private int placed;

    /** Lays out codewords that fit the size. */
    public DataMatrixLayout(DataMatrixSize size, byte[] data) {
        this.size = size;
        rows = size.rows() - 2 * DataMatrixSize.regions(size.rows());
        columns = size.columns() - 2 * DataMatrixSize.regions(size.columns());
        taken = new boolean[rows][columns];
        dark = new boolean[rows][columns];
        codewords = Arrays.copyOf(data, rows * columns / Byte.SIZE);
        for (int i = data.length; i < size.capacity(); i++) {
            // All but the first pad are scrambled by their position (annex B.1).
            codewords[i] = (byte) (i == data.length ? PAD : (PAD + 149 * (i + 1) % 253) % 254 + 1);
        }
        addChecks();
        placeAll();
    }

    /** Whether a module of the symbol is dark, the frames of its regions included. */
    public boolean isDark(int column, int row) {
        int width = size.columns() / DataMatrixSize.regions(size.columns());
        int height = size.rows() / DataMatrixSize.regions(size.rows());
        int x = column % width;
        int y = row % height;
        if (x == 0 || y == height - 1) {
            return true;
        } else if (y == 0 || x == width - 1) {
            return y == 0 ? x % 2 == 0 : y % 2 == 1;
        }
        return dark[row - 2 * (row / height) - 1][column - 2 * (column / width) - 1];
    }

    /** Every codeword, data or check, belongs to the block that its position gives. */
    private void addChecks() {
        int blocks = size.blocks();
        int checksPerBlock = (codewords.length - size.capacity()) / blocks;
        for (int block = 0; block < blocks; block++) {
            byte[] data = new byte[(size.capacity() - block + blocks - 1) / blocks];
            for (int i = 0; i < data.length; i++) {
                data[i] = codewords[block + i * blocks];
            }
            byte[] checks = ReedSolomon.DATA_MATRIX.checks(checksPerBlock, data, 0, data.length);
            for (int i = 0; i < checks.length; i++) {
                codewords[block + (data.length + i) * blocks] = checks[i];
            }
        }
    }

    /** Sweeps the diagonals, up to the right and down to the left in turn. */
    private void placeAll() {
        int row = 4;
        int column = 0;
        do {
            placeCorner(row, column);
            do {
                placeUsual(row, column);
                row -= 2;
                column += 2;
            } while (row >= 0 && column < columns);
            row += 1;
            column += 3;
            do {
                placeUsual(row, column);
                row += 2;
                column -= 2;
            } while (row < rows && column >= 0);
            row += 3;
            column += 1;
        } while (row < rows || column < columns);
        if (!taken[rows - 1][columns - 1]) {
            dark[rows - 1][columns - 1] = true;
            dark[rows - 2][columns - 2] = true;
        }
    }

    private void placeCorner(int row, int column) {
        int corner = -1;
        if (row == rows && column == 0) {
            corner = 0;
        } else if (row == rows - 2 && column == 0 && columns % 8 != 0) {
            corner = columns % 4 != 0 ? 1 : 2;
        } else if (row == rows + 4 && column == 2 && columns % 8 == 0) {
            corner = 3;
        }
        for (int bit = 0; corner >= 0 && bit < Byte.SIZE; bit++) {
            placeBit(
                    Math.floorMod(CORNERS[corner][2 * bit], rows),
                    Math.floorMod(CORNERS[corner][2 * bit + 1], columns));
        }
    }

    private void placeUsual(int row, int column) {
        if (row < 0 || row >= rows || column < 0 || column >= columns || taken[row][column]) {
            return;
        }
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            int y = row + USUAL[2 * bit];
            int x = column + USUAL[2 * bit + 1];
            if (y < 0) {
                y += rows;
                x += 4 - (rows + 4) % 8;
            }
            if (x < 0) {
                x += columns;
                y += 4 - (columns + 4) % 8;
            }
            placeBit(y, x);
        }
    }

    private void placeBit(int row, int column) {
        taken[row][column] = true;
        dark[row][column] = (codewords[placed / Byte.SIZE] << (placed % Byte.SIZE) & 0x80) != 0;
        placed++;
    }
}

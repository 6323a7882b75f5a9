package dev.platen.barcode;

import dev.platen.barcode.SymbolShape.Axis;

/** The modules of a two-dimensional or stacked symbol, before it is given a size. */
public final class ModuleMatrix {
    private final Symbology symbology;
    private final String data;
    private final int width;
    private final int[] rowEdges;
    private final long[] bits;

    /**
     * Takes the arrays over.
     *
     * @param rowEdges where each row starts and the last ends, in modules
     * @param bits the dark modules; each row starts a new word, with its leftmost module in the lowest bit
     */
    ModuleMatrix(Symbology symbology, String data, int width, int[] rowEdges, long[] bits) {
        this.symbology = symbology;
        this.data = data;
        this.width = width;
        this.rowEdges = rowEdges;
        this.bits = bits;
    }

    /** The count of modules across. */
    public int width() {
        return width;
    }

    /** The count of modules down; in PDF417, of rows. */
    public int height() {
        return rowEdges[rowEdges.length - 1];
    }

    /** The symbol with modules of this size in page units. */
    public Symbol symbol(double moduleWidth, double moduleHeight) {
        Axis columns = Axes.modules(Axes.everyEdge(width), moduleWidth);
        Cells cells =
                new Cells(columns, Axes.modules(rowEdges, moduleHeight), bits, (width + Long.SIZE - 1) / Long.SIZE);
        return new Symbol(symbology, data, cells, quietModules() * moduleWidth);
    }

    private int quietModules() {
        return switch (symbology) {
            case CODABLOCK_F -> 10;
            case QR_CODE -> 4;
            case PDF417 -> 2;
            case DATA_MATRIX, MICRO_PDF417, GS1_COMPOSITE -> 1;
            default -> 0;
        };
    }

    @SuppressWarnings("ArrayRecordComponent") // Nothing compares two of these, or changes their arrays.
    private record Cells(Axis columns, Axis rows, long[] bits, int wordsPerRow) implements SymbolShape.Grid {
        @Override
        public boolean isDark(int column, int row) {
            return (bits[row * wordsPerRow + column / Long.SIZE] >>> column & 1) != 0;
        }
    }
}

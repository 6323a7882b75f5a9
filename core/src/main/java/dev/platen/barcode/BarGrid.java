package dev.platen.barcode;

/** Bars and spaces in turn, where each bar covers some of up to eight rows. */
final class BarGrid implements SymbolShape.Grid {
    private final Axis columns;
    private final Axis rows;
    private final byte[] rowsOfBar;

    /** The bits of {@code rowsOfBar} are the rows that a bar covers, with the top row in the lowest. */
    BarGrid(Axis columns, Axis rows, byte[] rowsOfBar) {
        this.columns = columns;
        this.rows = rows;
        this.rowsOfBar = rowsOfBar;
    }

    @Override
    public Axis columns() {
        return columns;
    }

    @Override
    public Axis rows() {
        return rows;
    }

    @Override
    public boolean isDark(int column, int row) {
        return column % 2 == 0 && (rowsOfBar[column / 2] >> row & 1) != 0;
    }
}

package dev.platen.barcode;

import java.util.Arrays;

/** Bars and spaces in turn, where each bar has its own top and bottom. */
final class BarGrid implements SymbolShape.Grid {
    private final Axis columns;
    private final Axis rows;
    private final double[] tops;
    private final double[] bottoms;
    private final int readableMarks;

    BarGrid(Axis columns, Axis rows, double[] tops, double[] bottoms, int readableMarks) {
        this.readableMarks = readableMarks;
        this.columns = columns;
        this.rows = rows;
        this.tops = tops;
        this.bottoms = bottoms;
    }

    /** A row between each two levels at which a bar starts or ends. They all lie between 0 and the height. */
    static Axis rowsOf(double height, double[] tops, double[] bottoms) {
        double[] ends = {height};
        for (int bar = 0; bar < tops.length; bar++) {
            ends = with(with(ends, tops[bar]), bottoms[bar]);
        }
        return Axes.lengths(ends);
    }

    private static double[] with(double[] sortedEnds, double end) {
        if (end <= 0 || Arrays.binarySearch(sortedEnds, end) >= 0) {
            return sortedEnds;
        }
        double[] more = Arrays.copyOf(sortedEnds, sortedEnds.length + 1);
        more[sortedEnds.length] = end;
        Arrays.sort(more);
        return more;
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
        return column % 2 == 0 && tops[column / 2] <= rows.edge(row) && rows.edge(row) < bottoms[column / 2];
    }

    @Override
    public int readableMarks() {
        return readableMarks;
    }
}

package dev.platen.barcode;

import java.util.Arrays;

/** Bars and spaces in turn, where each bar has its own top and bottom. */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares two of these, or changes their arrays.
record BarGrid(Axis columns, Axis rows, double[] tops, double[] bottoms, int readableMarks)
        implements SymbolShape.Grid {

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
    public boolean isDark(int column, int row) {
        return column % 2 == 0 && tops[column / 2] <= rows.edge(row) && rows.edge(row) < bottoms[column / 2];
    }
}

package dev.platen.device;

import dev.platen.page.Units;

/** The columns and lines that running text stands on, in page units: PCL's HMI and VMI, PGL's DENSITY and LPI. */
public final class FontGrid {
    private static final int COLUMNS_PER_TAB = 8;
    private static final double ROUNDING = 1e-6;

    private double columnWidth;
    private double lineHeight;

    FontGrid() {
        reset();
    }

    /** Ten characters and six lines to the inch. */
    public void reset() {
        columnWidth = Units.INCH / 10;
        lineHeight = Units.INCH / 6;
    }

    /** The distance from one column to the next. */
    public double columnWidth() {
        return columnWidth;
    }

    /** Changes the distance from one column to the next. */
    public void setColumnWidth(double columnWidth) {
        this.columnWidth = columnWidth;
    }

    /** The distance from one baseline to the next. */
    public double lineHeight() {
        return lineHeight;
    }

    /** Changes the distance from one baseline to the next. */
    public void setLineHeight(double lineHeight) {
        this.lineHeight = lineHeight;
    }

    /** The first tab stop past x, with a stop every eight columns from the margin. */
    public double nextTabStop(double x, double margin) {
        double interval = COLUMNS_PER_TAB * columnWidth;
        if (interval <= 0) {
            return x;
        }
        return x < margin ? margin : margin + (Math.floor((x - margin) / interval + ROUNDING) + 1) * interval;
    }
}

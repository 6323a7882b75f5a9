package dev.platen.barcode;

import dev.platen.page.Outline;

/** The dark parts of an upright barcode, in page units from its top left corner. Quiet zones are not included. */
public sealed interface SymbolShape {
    /** The width of the symbol, without its quiet zones. */
    double width();

    /** The height of the symbol, without its quiet zones. */
    double height();

    /**
     * Dark and light cells. A linear symbol has a column for each bar and space, and more than one row where its bars
     * differ in length.
     */
    non-sealed interface Grid extends SymbolShape {
        /** The cells from left to right. */
        Axis columns();

        /** The cells from top to bottom. */
        Axis rows();

        /** Whether a cell is printed. Columns and rows count from 0. */
        boolean isDark(int column, int row);

        /**
         * How many text marks straight after the symbol's own mark are its readable line. A raster keeps them in
         * place on the bars, whose width changes with whole pixels.
         */
        default int readableMarks() {
            return 0;
        }

        @Override
        default double width() {
            return columns().edge(columns().count());
        }

        @Override
        default double height() {
            return rows().edge(rows().count());
        }
    }

    /** The cells of a grid in one direction. */
    interface Axis {
        /** The number of cells. */
        int count();

        /** The exact start of a cell. The edge at {@link #count()} is the end of the last. */
        double edge(int cell);

        /**
         * The edges in whole pixels, starting with 0. The module is rounded once and every cell follows from it, so
         * the symbol keeps the proportions that a scanner needs at any resolution. A cell that a scanner does not need
         * may come out empty.
         */
        int[] pixelEdges(double pixelsPerUnit);
    }

    /** A symbol that is no grid, such as MaxiCode: an outline filled by the even-odd rule. */
    record Drawn(Outline outline, double width, double height) implements SymbolShape {}
}

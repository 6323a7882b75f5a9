package dev.platen.arrange;

import dev.platen.Limits;
import dev.platen.Paper;
import dev.platen.page.Box;
import dev.platen.page.Units;
import dev.platen.spi.PageWriter;
import java.util.Locale;

/**
 * A grid of labels on a sheet of office paper, filled row by row. Lengths are in page units.
 *
 * @param area the part of the sheet within its margins, which the labels and the gaps share
 * @param columnGap the distance between two labels of a row
 * @param rowGap the distance between two rows
 * @param start the position, from 1, of the first label on the first sheet
 */
public record SheetLayout(Paper paper, int columns, int rows, Box area, double columnGap, double rowGap, int start) {
    /** A sheet's labels are held in memory. So many rows on A4 are already under 3 mm high. */
    static final int MAX_COLUMNS_OR_ROWS = 100;

    /** Refuses a grid that leaves the sheet or has no room for its labels, and a start that is not on it. */
    public SheetLayout {
        if (Math.min(columns, rows) < 1 || Math.max(columns, rows) > MAX_COLUMNS_OR_ROWS) {
            throw new IllegalArgumentException("there must be from 1 to " + MAX_COLUMNS_OR_ROWS + " columns and rows");
        } else if (!new Box(0, 0, paper.width(), paper.height()).contains(area) || Math.min(columnGap, rowGap) < 0) {
            throw new IllegalArgumentException("a margin or a gap cannot be negative");
        } else if (!(side(area.width(), columns, columnGap) > 0 && side(area.height(), rows, rowGap) > 0)) {
            throw new IllegalArgumentException("the margins and gaps leave no room for the labels");
        } else if (start < 1 || start > columns * rows) {
            throw new IllegalArgumentException("start must be from 1 to " + columns * rows);
        }
    }

    /**
     * Reads a layout such as {@code a4,3x7,left=7.2mm,top=15.1mm,column-gap=2.5mm}.
     *
     * @throws IllegalArgumentException saying what is accepted
     */
    public static SheetLayout parse(String text) {
        return new SheetLayoutParser(text).layout();
    }

    /** How many labels a sheet holds. */
    public int positions() {
        return columns * rows;
    }

    /** How many sheets so many labels take, if there is at least one. */
    public long sheetsFor(long labels) {
        return (start - 1 + labels - 1) / positions() + 1;
    }

    /** The place of the label at a position, which counts from 1. */
    public Box place(int position) {
        double width = side(area.width(), columns, columnGap);
        double height = side(area.height(), rows, rowGap);
        int column = (position - 1) % columns;
        int row = (position - 1) / columns;
        return Box.sized(
                area.left() + column * (width + columnGap), area.top() + row * (height + rowGap), width, height);
    }

    /** A writer of labels that gives each sheet to another writer, which it also finishes and closes. */
    public PageWriter writingTo(PageWriter sheets, Limits limits) {
        return new SheetWriter(this, sheets, limits);
    }

    static String describe(Box size) {
        return String.format(
                Locale.ROOT, "%.1f x %.1f mm", size.width() / Units.MILLIMETRE, size.height() / Units.MILLIMETRE);
    }

    private static double side(double room, int count, double gap) {
        return (room - (count - 1) * gap) / count;
    }
}

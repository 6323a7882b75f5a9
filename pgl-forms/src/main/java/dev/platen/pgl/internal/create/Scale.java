package dev.platen.pgl.internal.create;

import dev.platen.page.Units;
import dev.platen.pgl.internal.syntax.IgpDot;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.text.TextSize;
import java.util.Set;

/**
 * What rows and columns measure.
 *
 * @param resolution the printer's dots per inch, where the scale suggests it; else 0
 * @param inDots whether it is a dot scale, and not one of characters
 */
record Scale(Axis rows, Axis columns, int resolution, boolean inDots) {
    // The standard lines and characters per inch, and the dots per inch of the IGP grid.
    private static final int LPI = 6;
    private static final int CPI = 10;
    private static final int IGP_COLUMNS = 60;
    static final int IGP_ROWS = 72;

    static final Scale DEFAULT = characters(LPI, CPI);

    private static final int MAX_RESOLUTION = 2400;

    /**
     * The resolutions of print heads. Any other scale, such as 200, is a designer's grid and says nothing of the head.
     */
    private static final Set<Integer> HEADS = Set.of(203, 300, 600);

    /**
     * One direction of a scale, in page units.
     *
     * @param unit a row or column
     * @param dot the unit of line thickness
     * @param cell the cell of a CP.DP value, which no scale changes
     * @param cellDot the dot of a CP.DP value
     */
    record Axis(double unit, double dot, double cell, double cellDot) {
        static Axis rows(double unit, double dot) {
            return new Axis(unit, dot, Units.dot(LPI), IgpDot.HEIGHT);
        }

        static Axis columns(double unit, double dot) {
            return new Axis(unit, dot, Units.dot(CPI), IgpDot.WIDTH);
        }

        /** Where a row or column starts. They count from 1, so 0 gives a negative answer. */
        double edge(String name, String written, Parameters line) {
            return distance(name, written, line) - (isCellAndDot(written) ? cell : unit);
        }

        /** A length. After the point stands a whole number of dots, not a fraction. */
        double distance(String name, String written, Parameters line) {
            int point = written.indexOf('.');
            if (point < 0) {
                return unit * line.integer(name, written, 0, Parameters.MAX_NUMBER);
            }
            return cell * line.integer(name, "0" + written.substring(0, point), 0, Parameters.MAX_NUMBER)
                    + cellDot * line.integer(name, "0" + written.substring(point + 1), 0, Parameters.MAX_NUMBER);
        }
    }

    /** Whether a value is written as CP.DP: a character position, a point and a dot position. */
    private static boolean isCellAndDot(String written) {
        return written.indexOf('.') >= 0;
    }

    /** Reads {@code CHAR[;lpi][;cpi]}, {@code DOT} or {@code DOT;h;v}. */
    static Scale read(Parameters line) {
        String kind = line.keyword();
        if (kind.equals("CHAR")) {
            int lpi = optional("lpi", LPI, line);
            return characters(lpi, optional("cpi", CPI, line));
        } else if (!kind.equals("DOT")) {
            throw line.malformed("SCALE must be CHAR or DOT");
        }
        int horizontal = optional("the horizontal resolution", IGP_COLUMNS, line);
        int vertical = optional("the vertical resolution", horizontal == IGP_COLUMNS ? IGP_ROWS : horizontal, line);
        return new Scale(
                Axis.rows(Units.dot(vertical), Units.dot(vertical)),
                Axis.columns(Units.dot(horizontal), Units.dot(horizontal)),
                horizontal == vertical && HEADS.contains(horizontal) ? horizontal : 0,
                true);
    }

    /** Whether the dots are those of the line matrix printers, 60 x 72 to the inch. */
    boolean isIgpGrid() {
        return columns.dot() == IgpDot.WIDTH && rows.dot() == IgpDot.HEIGHT;
    }

    /**
     * How far below a row its text stands. On the printer's own dots it stands on the row. On the IGP grid it stands
     * inside a character cell whose top is the row, since row 1 is legal there and Printronix's own sample puts text on
     * dot row 1.
     */
    double baseline(String row) {
        return isIgpGrid() || isCellAndDot(row) ? TextSize.BASELINE : 0;
    }

    /** The unit of thickness in the sides of a box, which on the IGP grid are as thick as its top and bottom. */
    double boxSide() {
        return isIgpGrid() ? IgpDot.HEIGHT : columns.dot();
    }

    private static Scale characters(int lpi, int cpi) {
        return new Scale(
                Axis.rows(Units.dot(lpi), IgpDot.HEIGHT), Axis.columns(Units.dot(cpi), IgpDot.WIDTH), 0, false);
    }

    private static int optional(String name, int otherwise, Parameters line) {
        String written = line.next();
        return written.isEmpty() ? otherwise : line.integer(name, written, 1, MAX_RESOLUTION);
    }
}

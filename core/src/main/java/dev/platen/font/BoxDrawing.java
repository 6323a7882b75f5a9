package dev.platen.font;

import dev.platen.page.Box;
import dev.platen.page.Outline;

/** Draws the box and block characters, U+2500 to U+259F, to fill their cell, so that neighbours join. */
final class BoxDrawing {
    /** The cell is one em tall, as a printer's is, so lines join when their spacing is no more than the point size. */
    private static final double TOP = -0.75;

    private static final double BOTTOM = 0.25;
    private static final double MIDDLE = (TOP + BOTTOM) / 2;
    private static final double LIGHT = 0.064;
    /** From the middle of a double line to the middle of each of its two. */
    private static final double GAP = 0.07;
    /** Lines reach a little into the next cell, or rounding could leave a pixel between them. */
    private static final double OVERLAP = 0.01;

    private static final int DOUBLE = 3;
    /**
     * Four digits for each character from U+2500: its left, right, upper and lower arm, where 1 is light, 2 heavy and 3
     * double. Dashed lines are drawn solid and arcs as corners; the three diagonals have no arms.
     */
    private static final String ARMS =
            "1100 2200 0011 0022 1100 2200 0011 0022 1100 2200 0011 0022 0101 0201 0102 0202 "
                    + "1001 2001 1002 2002 0110 0210 0120 0220 1010 2010 1020 2020 0111 0211 0121 0112 "
                    + "0122 0221 0212 0222 1011 2011 1021 1012 1022 2021 2012 2022 1101 2101 1201 2201 "
                    + "1102 2102 1202 2202 1110 2110 1210 2210 1120 2120 1220 2220 1111 2111 1211 2211 "
                    + "1121 1112 1122 2121 1221 2112 1212 2221 2212 2122 1222 2222 1100 2200 0011 0022 "
                    + "3300 0033 0301 0103 0303 3001 1003 3003 0310 0130 0330 3010 1030 3030 0311 0133 "
                    + "0333 3011 1033 3033 3301 1103 3303 3310 1130 3330 3311 1133 3333 0101 1001 1010 "
                    + "0110 0000 0000 0000 1000 0010 0100 0001 2000 0020 0200 0002 1200 0012 2100 0021 ";
    /** For each character from U+2596, its quarters: 1 is upper left, 2 upper right, 4 lower left, 8 lower right. */
    private static final int[] QUARTERS = {4, 8, 1, 13, 9, 7, 11, 2, 6, 14};

    private final Outline.Builder outline = Outline.builder();
    private final double width;

    private BoxDrawing(double width) {
        this.width = width;
    }

    static boolean draws(int codePoint) {
        return codePoint >= '─' && codePoint <= '▟';
    }

    /** The outline of a character in a cell this many ems wide. */
    static Outline outline(int codePoint, double width) {
        BoxDrawing drawing = new BoxDrawing(width);
        if (codePoint >= '▀') {
            drawing.block(codePoint);
        } else if (codePoint >= '╱' && codePoint <= '╳') {
            drawing.diagonals(codePoint != '╲', codePoint != '╱');
        } else {
            drawing.lines(5 * (codePoint - '─'));
        }
        return drawing.outline.build();
    }

    private void lines(int entry) {
        int left = ARMS.charAt(entry) - '0';
        int right = ARMS.charAt(entry + 1) - '0';
        int up = ARMS.charAt(entry + 2) - '0';
        int down = ARMS.charAt(entry + 3) - '0';
        arm(true, -1, left, right, up, down);
        arm(true, 1, right, left, up, down);
        arm(false, -1, up, down, left, right);
        arm(false, 1, down, up, left, right);
    }

    /** Draws one arm, given its own kind, the opposite arm's, and those of the two arms that cross it. */
    private void arm(boolean horizontal, int direction, int kind, int opposite, int before, int after) {
        if (kind == DOUBLE) {
            bar(horizontal, direction, -GAP, LIGHT, reachOfDouble(before, after));
            bar(horizontal, direction, GAP, LIGHT, reachOfDouble(after, before));
        } else if (kind > 0) {
            double reach = Math.max(before, after) * LIGHT / 2;
            if (before == DOUBLE || after == DOUBLE) {
                reach = (before == after && opposite == 0 ? -GAP : GAP) + LIGHT / 2;
            }
            bar(horizontal, direction, 0, kind * LIGHT, reach);
        }
    }

    /** One line of a double arm stops at a double arm on its own side, and runs on to turn into one on the other. */
    private static double reachOfDouble(int ownSide, int otherSide) {
        return LIGHT / 2 + (ownSide == DOUBLE ? -GAP : otherSide == DOUBLE ? GAP : 0);
    }

    /** A bar from the edge of the cell to {@code reach} past its middle, {@code offset} to one side of the middle. */
    private void bar(boolean horizontal, int direction, double offset, double thickness, double reach) {
        double outer = direction * ((horizontal ? width : BOTTOM - TOP) / 2 + OVERLAP);
        double inner = -direction * reach;
        double near = offset - thickness / 2;
        double far = offset + thickness / 2;
        double x = width / 2;
        outline.box(
                horizontal
                        ? Box.spanning(x + outer, MIDDLE + near, x + inner, MIDDLE + far)
                        : Box.spanning(x + near, MIDDLE + outer, x + far, MIDDLE + inner));
    }

    private void diagonals(boolean rising, boolean falling) {
        if (rising) {
            diagonal(width, 0);
        }
        if (falling) {
            diagonal(0, width);
        }
    }

    private void diagonal(double topX, double bottomX) {
        outline.moveTo(topX - LIGHT / 2, TOP)
                .lineTo(topX + LIGHT / 2, TOP)
                .lineTo(bottomX + LIGHT / 2, BOTTOM)
                .lineTo(bottomX - LIGHT / 2, BOTTOM)
                .close();
    }

    private void block(int codePoint) {
        if (codePoint == '▀' || codePoint == '▔') {
            part(0, 0, 1, codePoint == '▀' ? 0.5 : 0.125);
        } else if (codePoint <= '█') {
            part(0, ('█' - codePoint) / 8.0, 1, 1);
        } else if (codePoint <= '▏') {
            part(0, 0, ('▐' - codePoint) / 8.0, 1);
        } else if (codePoint == '▐' || codePoint == '▕') {
            part(codePoint == '▐' ? 0.5 : 0.875, 0, 1, 1);
        } else if (codePoint <= '▓') {
            shade(codePoint - '▐');
        } else {
            quarters(QUARTERS[codePoint - '▖']);
        }
    }

    private void quarters(int mask) {
        for (int row = 0; row < 2; row++) {
            for (int column = 0; column < 2; column++) {
                if ((mask >> (2 * row + column) & 1) != 0) {
                    part(column / 2.0, row / 2.0, (column + 1) / 2.0, (row + 1) / 2.0);
                }
            }
        }
    }

    /** Inks one, two or three of every four squares of a grid. */
    private void shade(int quarters) {
        int rows = 10;
        double side = (BOTTOM - TOP) / rows;
        long columns = 2 * Math.round(width / side / 2);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int rank = 2 * ((row + column) & 1) + (row & 1);
                if (rank < quarters) {
                    outline.box(Box.sized(column * width / columns, TOP + row * side, width / columns, side));
                }
            }
        }
    }

    /** Fills a part of the cell, given in fractions of its sides. */
    private void part(double left, double top, double right, double bottom) {
        double height = BOTTOM - TOP;
        outline.box(new Box(left * width, TOP + top * height, right * width, TOP + bottom * height).grown(OVERLAP));
    }
}

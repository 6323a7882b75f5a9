package dev.platen.raster.internal.surface;

import dev.platen.page.Colors;
import java.util.Arrays;

/**
 * The halftone of a black-and-white surface: round dots on a 45 degree grid, two to a cell of 8 by 8 pixels. That is 53
 * lines an inch at 300 dpi and 106 at 600, as on a LaserJet. Four cells take turns to grow, which gives 256 tones.
 */
final class Halftone {
    private static final int SIDE = 16;
    private static final int CELL = 8;
    private static final int TONES = SIDE * SIDE;
    private static final int SHADES = CELL * CELL;
    private static final long EVERY_SIXTEENTH_PIXEL = 0x8000_8000_8000_8000L;

    /** For each pixel, how many others turn black before it. */
    private static final int[] RANKS = ranks();

    private Halftone() {}

    /** Whether a pixel prints black in an area of this colour. */
    static boolean isInk(int rgb, int x, int y) {
        int darkness = 255 - Colors.luminance(rgb);
        // Adding the top bit stretches 0 to 255 into 0 to 256, so that black inks every pixel.
        return RANKS[(y & (SIDE - 1)) * SIDE + (x & (SIDE - 1))] < darkness + (darkness >> 7);
    }

    /** The sixteen rows of an even tint. All its cells are alike, and only the extremes are plain white or black. */
    static long[] tint(double darkness) {
        int shade = (int) Math.round(darkness * SHADES);
        shade = darkness <= 0 ? 0 : darkness >= 1 ? SHADES : Math.max(1, Math.min(SHADES - 1, shade));
        long[] rows = new long[SIDE];
        for (int i = 0; i < TONES; i++) {
            if (RANKS[i] < shade * (TONES / SHADES)) {
                rows[i / SIDE] |= EVERY_SIXTEENTH_PIXEL >>> (i % SIDE);
            }
        }
        return rows;
    }

    private static int[] ranks() {
        long[] order = new long[TONES];
        for (int i = 0; i < TONES; i++) {
            int x = i % SIDE;
            int y = i / SIDE;
            int dot = (y % CELL) / (CELL / 2);
            int cell = 2 * ((x / CELL) ^ (y / CELL)) + y / CELL;
            order[i] = ((spot((x + dot * CELL / 2) % CELL, y % (CELL / 2)) * 2 + dot) * 4 + cell) * TONES + i;
        }
        Arrays.sort(order);
        int[] ranks = new int[TONES];
        for (int rank = 0; rank < TONES; rank++) {
            ranks[(int) (order[rank] & (TONES - 1))] = rank;
        }
        return ranks;
    }

    /** Lowest in the middle of a black dot and highest in that of a white one; off centre, so that no two are equal. */
    private static long spot(int x, int y) {
        double u = x - 1.4;
        double v = y - 1.45;
        double step = 2 * Math.PI / CELL;
        return Math.round(-1e6 * (StrictMath.cos((u + v) * step) + StrictMath.cos((u - v) * step)));
    }
}

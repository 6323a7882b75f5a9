package dev.platen.zpl.internal.font;

import org.jspecify.annotations.Nullable;

/**
 * The cell of one of the fonts A to H, in dots, from the guide's chapter on fonts.
 *
 * @param gap between one cell and the next
 * @param baseline its distance from the top
 * @param capHeight of the capitals that are drawn in it
 * @param inkLeft where the ink of an M starts
 * @param inkWidth how wide that ink is
 */
record Cell(int height, int width, int gap, int baseline, double capHeight, double inkLeft, double inkWidth) {
    private static final Cell A = new Cell(9, 5, 1, 7, 7, 0, 5);
    private static final Cell B = new Cell(11, 7, 2, 11, 11, 0, 7.7);
    private static final Cell D = new Cell(18, 10, 2, 14, 14, 0, 10);
    private static final Cell E = new Cell(28, 15, 5, 23, 20.5, 0, 13.7);
    private static final Cell F = new Cell(26, 13, 3, 21, 21, 0, 14);
    private static final Cell G = new Cell(60, 40, 8, 48, 48, 3, 34);
    private static final Cell H = new Cell(21, 13, 6, 21, 21, 0, 13.3);

    /** The OCR fonts must keep their size on paper, so a finer head has larger cells for them. */
    private static final int FINE_RESOLUTION = 300;

    private static final Cell FINE_E = new Cell(42, 20, 7, 35, 31, 0, 20);
    private static final Cell FINE_H = new Cell(34, 22, 8, 34, 34, 0, 22);

    /** The cell of a font on a head of this resolution, or null if the font has no cells. */
    static @Nullable Cell of(char font, int resolution) {
        return switch (font) {
            case 'A' -> A;
            case 'B' -> B;
            case 'C', 'D' -> D;
            case 'E' -> resolution >= FINE_RESOLUTION ? FINE_E : E;
            case 'F' -> F;
            case 'G' -> G;
            case 'H' -> resolution >= FINE_RESOLUTION ? FINE_H : H;
            default -> null;
        };
    }

    int pitch() {
        return width + gap;
    }
}

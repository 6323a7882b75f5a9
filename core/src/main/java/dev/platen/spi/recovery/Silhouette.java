package dev.platen.spi.recovery;

import dev.platen.font.GlyphShape;
import dev.platen.page.Box;
import dev.platen.page.Colors;
import dev.platen.page.Outline;
import dev.platen.page.Raster;
import dev.platen.page.Transform;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The ink of a glyph as a small grid of dots, cut to the box that holds it. Silhouettes with the same ink are equal. */
final class Silhouette {
    private static final int OUTLINE_SIDE = 56;

    /** A larger bitmap is thinned to this many dots, which bounds the time that one glyph can take. */
    private static final int MAX_SIDE = 128;

    /** An accent and the gap under it take less than this share of a letter's height. */
    private static final double MAX_ACCENT_HEIGHT = 0.45;

    /** Bars run straight down through at least this share of a barcode's glyph; a caption may follow. */
    private static final double MIN_BAR_HEIGHT = 0.5;

    /** A smaller share of the box is a speck, where two strokes nearly meet. */
    private static final double MIN_HOLE_AREA = 0.008;

    private static final int[][] STEPS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};

    private final boolean[] dots;
    private final int columns;
    private final int rows;
    private final Box box;

    /** The two parts of a glyph that has a gap near its top. */
    record Parts(Silhouette accent, Silhouette letter) {}

    private Silhouette(boolean[] dots, int columns, Box box) {
        this.dots = dots;
        this.columns = columns;
        this.rows = dots.length / columns;
        this.box = box;
    }

    /** Gives null for a shape that has no ink. */
    static @Nullable Silhouette of(GlyphShape shape) {
        Box box = shape.bounds();
        if (box.isEmpty()) {
            return null;
        }
        Silhouette whole;
        if (shape instanceof GlyphShape.Bitmap bitmap) {
            whole = of(bitmap.raster(), box);
        } else {
            Outline outline = shape instanceof GlyphShape.Filled filled ? filled.outline() : Outline.EMPTY;
            Transform toGrid = Transform.translation(-box.left(), -box.top())
                    .then(Transform.scaling(OUTLINE_SIDE / box.width(), OUTLINE_SIDE / box.height()));
            whole = new Silhouette(OutlineSampler.sample(outline.transformed(toGrid), OUTLINE_SIDE), OUTLINE_SIDE, box);
        }
        return whole.inkOfRows(0, whole.rows);
    }

    private static Silhouette of(Raster raster, Box box) {
        int columns = Math.min(raster.width(), MAX_SIDE);
        int rows = Math.min(raster.height(), MAX_SIDE);
        boolean[] dots = new boolean[columns * rows];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int rgb = raster.rgb(column * raster.width() / columns, row * raster.height() / rows);
                dots[row * columns + column] = rgb == Colors.BLACK;
            }
        }
        return new Silhouette(dots, columns, box);
    }

    int columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    boolean isInk(int column, int row) {
        return dots[row * columns + column];
    }

    /** In the glyph's ems. */
    Box box() {
        return box;
    }

    /** Splits the glyph at the first blank row, or gives null if there is none where an accent would end. */
    @Nullable
    Parts parts() {
        for (int row = 1; row < MAX_ACCENT_HEIGHT * rows; row++) {
            if (isBlank(row)) {
                Silhouette accent = inkOfRows(0, row);
                Silhouette letter = inkOfRows(row, rows);
                return accent == null || letter == null ? null : new Parts(accent, letter);
            }
        }
        return null;
    }

    /** Whether a blank row parts the glyph, as it does i and not l. */
    boolean isParted() {
        for (int row = 1; row < rows; row++) {
            if (isBlank(row)) {
                return true;
            }
        }
        return false;
    }

    /** The number of blank areas that the ink encloses: one in e, and none in c. */
    int holes() {
        boolean[] seen = dots.clone();
        int[] queue = new int[dots.length];
        int holes = 0;
        for (int start = 0; start < dots.length; start++) {
            holes += !seen[start] && enclosedArea(start, seen, queue) > MIN_HOLE_AREA * dots.length ? 1 : 0;
        }
        return holes;
    }

    /** Marks the blank area round a dot as seen, and gives its size, or 0 if it reaches the edge. */
    private int enclosedArea(int start, boolean[] seen, int[] queue) {
        boolean enclosed = true;
        int size = 1;
        queue[0] = start;
        seen[start] = true;
        for (int next = 0; next < size; next++) {
            int row = queue[next] / columns;
            int column = queue[next] % columns;
            for (int[] step : STEPS) {
                int x = column + step[0];
                int y = row + step[1];
                if (x < 0 || y < 0 || x == columns || y == rows) {
                    enclosed = false;
                } else if (!seen[y * columns + x]) {
                    seen[y * columns + x] = true;
                    queue[size++] = y * columns + x;
                }
            }
        }
        return enclosed ? size : 0;
    }

    /** Whether the glyph begins as upright bars, as those of a barcode do. So do a few letters, such as l and L. */
    boolean isBars() {
        for (int row = 1; row < MIN_BAR_HEIGHT * rows; row++) {
            if (!Arrays.equals(dots, 0, columns, dots, row * columns, (row + 1) * columns)) {
                return false;
            }
        }
        return true;
    }

    /** Whether it has more upright bars than any Latin letter. */
    boolean isBarcode() {
        int bars = 0;
        for (int column = 0; column < columns; column++) {
            bars += isInk(column, 0) && (column == 0 || !isInk(column - 1, 0)) ? 1 : 0;
        }
        return bars > 2 && isBars();
    }

    private boolean isBlank(int row) {
        for (int column = 0; column < columns; column++) {
            if (isInk(column, row)) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Silhouette inkOfRows(int from, int to) {
        int left = columns;
        int right = 0;
        int top = to;
        int bottom = 0;
        for (int row = from; row < to; row++) {
            for (int column = 0; column < columns; column++) {
                if (isInk(column, row)) {
                    left = Math.min(left, column);
                    right = Math.max(right, column + 1);
                    top = Math.min(top, row);
                    bottom = row + 1;
                }
            }
        }
        if (right == 0) {
            return null;
        }
        int width = right - left;
        boolean[] ink = new boolean[width * (bottom - top)];
        for (int row = top; row < bottom; row++) {
            System.arraycopy(dots, row * columns + left, ink, (row - top) * width, width);
        }
        Transform toEms = Transform.scaling(box.width() / columns, box.height() / rows)
                .then(Transform.translation(box.left(), box.top()));
        return new Silhouette(ink, width, toEms.bounds(new Box(left, top, right, bottom)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Silhouette that
                && columns == that.columns
                && box.equals(that.box)
                && Arrays.equals(dots, that.dots);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(dots);
    }
}

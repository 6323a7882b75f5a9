package dev.platen.raster.internal.draw;

import dev.platen.barcode.SymbolShape;
import dev.platen.page.Mark;
import dev.platen.page.Transform;
import dev.platen.raster.internal.surface.Bits;
import dev.platen.raster.internal.surface.DrawingBudget;
import dev.platen.raster.internal.surface.PixelBox;
import dev.platen.raster.internal.surface.Surface;
import java.util.Arrays;

/**
 * Draws the cells of a barcode. The symbol starts at the pixel nearest its first corner, and its axes give the pixel
 * edges of the cells.
 */
final class GridPainter {
    /** Text is condensed in steps of this share, so that symbols of much the same width share their glyphs. */
    private static final double CONDENSING_STEP = 1.0 / 32;

    private GridPainter() {}

    static void paint(SymbolShape.Grid grid, Transform toPixels, double pixelsPerUnit, Surface target) {
        int[] columns = grid.columns().pixelEdges(pixelsPerUnit);
        int[] rows = grid.rows().pixelEdges(pixelsPerUnit);

        target.budget().spend(DrawingBudget.STEPS_PER_LOOK_UP * columns.length * rows.length);
        int a = (int) Math.signum(toPixels.a());
        int b = (int) Math.signum(toPixels.b());
        int c = (int) Math.signum(toPixels.c());
        int d = (int) Math.signum(toPixels.d());
        // A symbol that rounding made larger grows right and down however it is turned, so it never leaves the top or
        // left.
        int wider = growth(columns, grid.width() * pixelsPerUnit);
        int taller = growth(rows, grid.height() * pixelsPerUnit);
        int x = PixelBox.snap(toPixels.e()) + (a < 0 ? wider : 0) + (c < 0 ? taller : 0);
        int y = PixelBox.snap(toPixels.f()) + (b < 0 ? wider : 0) + (d < 0 ? taller : 0);
        if (a > 0 && d > 0 && columns[columns.length - 1] <= target.band().width()) {
            paintUpright(grid, columns, rows, x, y, target);
            return;
        }
        for (int row = 0; row + 1 < rows.length; row++) {
            for (int column = 0; column + 1 < columns.length; column++) {
                int first = column;
                while (column + 1 < columns.length && grid.isDark(column, row)) {
                    column++;
                }
                if (column > first) {
                    int x1 = x + a * columns[first] + c * rows[row];
                    int y1 = y + b * columns[first] + d * rows[row];
                    int x2 = x + a * columns[column] + c * rows[row + 1];
                    int y2 = y + b * columns[column] + d * rows[row + 1];
                    target.fill(new PixelBox(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)));
                }
            }
        }
    }

    /** The usual case. A row of cells is packed once, and then painted a word at a time instead of a bar at a time. */
    private static void paintUpright(SymbolShape.Grid grid, int[] columns, int[] rows, int x, int y, Surface target) {
        int width = columns[columns.length - 1];
        long[] packed = new long[Bits.words(width)];
        for (int row = 0; row + 1 < rows.length; row++) {
            Arrays.fill(packed, 0);
            for (int column = 0; column + 1 < columns.length; column++) {
                if (grid.isDark(column, row) && columns[column + 1] > columns[column]) {
                    Bits.set(packed, 0, columns[column], columns[column + 1]);
                }
            }
            int end = Math.min(y + rows[row + 1], target.clip().bottom());
            for (int line = Math.max(y + rows[row], target.clip().top()); line < end; line++) {
                target.bits(line, x, packed, 0, width);
            }
        }
    }

    /** Moves readable text as whole pixels move its bars, and condenses it if they make them narrower. */
    static Mark.Text alignedWithBars(Mark.Text text, SymbolShape.Grid grid, Transform placement, PageLayout layout) {
        int[] columns = grid.columns().pixelEdges(layout.pixelsPerUnit());
        double exact = grid.width() * layout.pixelsPerUnit();
        if (Math.abs(columns[columns.length - 1] - exact) <= 1) {
            return text;
        }
        double stretch = columns[columns.length - 1] / exact;
        double scale = Math.min(1, CONDENSING_STEP * Math.floor(stretch / CONDENSING_STEP));
        Transform toPixels = placement.then(layout.toPixels());
        double start = toPixels.a() < 0 || toPixels.b() < 0 ? -growth(columns, exact) / layout.pixelsPerUnit() : 0;
        Transform toSymbol = text.placement().then(placement.inverse());
        double middle = toSymbol.x(text.glyphs().width() / 2, 0);
        Transform follow = Transform.scaling(scale, 1).moved(start + (stretch - scale) * middle, 0);
        return new Mark.Text(text.font(), text.glyphs(), toSymbol.then(follow).then(placement), text.paint());
    }

    private static int growth(int[] edges, double exactLength) {
        return Math.max(0, edges[edges.length - 1] - (int) Math.round(exactLength));
    }
}

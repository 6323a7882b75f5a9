package dev.platen.raster.internal.draw;

import dev.platen.barcode.SymbolShape;
import dev.platen.page.Transform;
import dev.platen.raster.internal.surface.Surface;
import dev.platen.raster.internal.surface.Window;

/** Draws the cells of a barcode on the whole pixels that its axes choose, from the pixel nearest its first corner. */
final class GridPainter {
    private GridPainter() {}

    static void paint(SymbolShape.Grid grid, Transform toPixels, double pixelsPerUnit, Surface target) {
        int[] columns = grid.columns().pixelEdges(pixelsPerUnit);
        int[] rows = grid.rows().pixelEdges(pixelsPerUnit);

        int a = (int) Math.signum(toPixels.a());
        int b = (int) Math.signum(toPixels.b());
        int c = (int) Math.signum(toPixels.c());
        int d = (int) Math.signum(toPixels.d());
        // A symbol that rounding made larger grows right and down however it is turned, so it never leaves the top or
        // left.
        int wider = growth(columns, grid.width() * pixelsPerUnit);
        int taller = growth(rows, grid.height() * pixelsPerUnit);
        int x = Window.snap(toPixels.e()) + (a < 0 ? wider : 0) + (c < 0 ? taller : 0);
        int y = Window.snap(toPixels.f()) + (b < 0 ? wider : 0) + (d < 0 ? taller : 0);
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
                    target.fill(new Window(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)));
                }
            }
        }
    }

    private static int growth(int[] edges, double exactLength) {
        return Math.max(0, edges[edges.length - 1] - (int) Math.round(exactLength));
    }
}

package dev.platen.barcode;

import com.google.zxing.common.BitArray;
import com.google.zxing.common.BitMatrix;
import dev.platen.barcode.SymbolShape.Grid;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import java.util.stream.IntStream;

/** Reads shapes back as text and as bits. */
final class Shapes {
    private static final int MARGIN = 40;

    private Shapes() {}

    static Symbol symbol(BarPattern pattern, BarWidths widths) {
        return ((Mark.Barcode) pattern.marks(widths, 100, 0, null, Paint.BLACK).get(0)).symbol();
    }

    /** The width of each bar and space: modules, or 1 for narrow and 2 for wide. */
    static String elements(BarPattern pattern) {
        SymbolShape.Axis columns =
                ((Grid) symbol(pattern, BarWidths.ofModule(1)).shape()).columns();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < columns.count(); i++) {
            text.append((int) (columns.edge(i + 1) - columns.edge(i)));
        }
        return text.toString();
    }

    /** The different widths in pixels that the cells of an axis have, in ascending order. */
    static int[] pixelWidths(SymbolShape.Axis axis, double pixelsPerUnit) {
        int[] edges = axis.pixelEdges(pixelsPerUnit);
        return IntStream.range(0, axis.count())
                .map(i -> edges[i + 1] - edges[i])
                .distinct()
                .sorted()
                .toArray();
    }

    /** A letter for each bar: full, ascender, descender or tracker; a dot where there is none. */
    static String states(PostalPattern pattern) {
        Grid grid = (Grid) pattern.symbol(1, 2, 80).shape();
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < grid.columns().count(); column += 2) {
            boolean top = grid.isDark(column, 0);
            boolean bottom = grid.isDark(column, grid.rows().count() - 1);
            text.append(top ? (bottom ? 'F' : 'A') : bottom ? 'D' : grid.rows().count() > 1 ? 'T' : '.');
        }
        return text.toString();
    }

    /** One scan across the bars, with quiet zones. */
    static BitArray scanLine(BarPattern pattern, BarWidths widths, double pixelsPerUnit) {
        int[] edges = ((Grid) symbol(pattern, widths).shape()).columns().pixelEdges(pixelsPerUnit);
        int margin = MARGIN * edges[1];
        BitArray line = new BitArray(edges[edges.length - 1] + 2 * margin);
        for (int i = 0; i + 1 < edges.length; i += 2) {
            line.setRange(margin + edges[i], margin + edges[i + 1]);
        }
        return line;
    }

    static BitMatrix bits(ModuleMatrix matrix) {
        Grid grid = (Grid) matrix.symbol(1, 1).shape();
        BitMatrix bits = new BitMatrix(matrix.width(), matrix.height());
        for (int row = 0; row < grid.rows().count(); row++) {
            int top = (int) grid.rows().edge(row);
            for (int x = 0; x < matrix.width(); x++) {
                if (grid.isDark(x, row)) {
                    bits.setRegion(x, top, 1, (int) grid.rows().edge(row + 1) - top);
                }
            }
        }
        return bits;
    }
}

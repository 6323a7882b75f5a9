package dev.platen.pdf.internal.content;

import dev.platen.barcode.SymbolShape;
import dev.platen.page.Mark;
import dev.platen.page.Transform;
import dev.platen.pdf.internal.file.Syntax;
import java.util.Arrays;

/**
 * Fills a barcode. Each bar is a path of its own: viewers and printers fit a lone rectangle to their pixels, but spread
 * any other path over every pixel that it touches, which would thicken the bars.
 */
final class BarcodePainter {
    /** An edge within this many page units of a multiple of the module counts as being on it. */
    private static final double MAX_EDGE_ERROR = 0.01;

    private final SymbolShape.Grid grid;
    private final Syntax out;
    private final int[] columnEdges;
    private final int[] rowEdges;

    // For a box that starts at a column and is still growing downward: the column after it, and its first row.
    private final int[] end;
    private final int[] top;

    private BarcodePainter(SymbolShape.Grid grid, int[] columnEdges, int[] rowEdges, Syntax out) {
        this.grid = grid;
        this.out = out;
        this.columnEdges = columnEdges;
        this.rowEdges = rowEdges;
        this.end = new int[columnEdges.length];
        this.top = new int[columnEdges.length];
    }

    static void fill(Mark.Barcode code, Syntax out) {
        if (code.symbol().shape() instanceof SymbolShape.Drawn drawn) {
            out.path(drawn.outline().transformed(code.placement())).add("f*\n");
        } else if (code.symbol().shape() instanceof SymbolShape.Grid grid) {
            double[] columns = edges(grid.columns());
            double[] rows = edges(grid.rows());
            double across = moduleSize(columns);
            double down = moduleSize(rows);
            out.add("q ")
                    .matrix(Transform.scaling(across, down).then(code.placement()))
                    .add("cm\n");
            new BarcodePainter(grid, inModules(columns, across), inModules(rows, down), out).fill();
            out.add("Q\n");
        }
    }

    private void fill() {
        int columns = columnEdges.length - 1;
        int rows = rowEdges.length - 1;
        int[] runEnd = new int[columns];
        for (int row = 0; row <= rows; row++) {
            Arrays.fill(runEnd, 0);
            if (row < rows) {
                findRuns(row, runEnd);
            }
            for (int column = 0; column < columns; column++) {
                if (runEnd[column] != end[column]) {
                    if (end[column] != 0) {
                        fillBox(column, row);
                    }
                    end[column] = runEnd[column];
                    top[column] = row;
                }
            }
        }
    }

    private void fillBox(int column, int endRow) {
        int left = columnEdges[column];
        int upper = rowEdges[top[column]];
        out.integer(left)
                .integer(upper)
                .integer(columnEdges[end[column]] - left)
                .integer(rowEdges[endRow] - upper);
        out.add("re f\n");
    }

    /** Notes, at the column where each run of dark cells starts, the column after the run. */
    private void findRuns(int row, int[] runEnd) {
        int start = 0;
        for (int column = 0; column < runEnd.length; column++) {
            if (grid.isDark(column, row)) {
                runEnd[start] = column + 1;
            } else {
                start = column + 1;
            }
        }
    }

    private static double[] edges(SymbolShape.Axis axis) {
        double[] edges = new double[axis.count() + 1];
        for (int i = 0; i < edges.length; i++) {
            edges[i] = axis.edge(i);
        }
        return edges;
    }

    /**
     * The unit in which edges are written. It is the smallest cell if every edge is a multiple of that, because counts
     * of modules are short and exact. Otherwise it is one page unit.
     */
    private static double moduleSize(double[] edges) {
        double module = Double.MAX_VALUE;
        for (int i = 1; i < edges.length; i++) {
            module = Math.min(module, edges[i] - edges[i - 1]);
        }
        for (double edge : edges) {
            if (!(module > 1 && Math.abs(edge - Math.rint(edge / module) * module) < MAX_EDGE_ERROR)) {
                return 1;
            }
        }
        return module;
    }

    private static int[] inModules(double[] edges, double moduleSize) {
        int[] counts = new int[edges.length];
        for (int i = 0; i < edges.length; i++) {
            counts[i] = Syntax.nearest(edges[i] / moduleSize);
        }
        return counts;
    }
}

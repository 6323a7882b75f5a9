package dev.platen.barcode;

import dev.platen.barcode.SymbolShape.Axis;

/** The ways in which a symbol is divided into cells. */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares two of these, or changes their arrays.
final class Axes {
    private Axes() {}

    /** Cells of whole modules, given by their edges from 0 on. */
    static Axis modules(int[] edges, double module) {
        return new Modules(edges, module);
    }

    /** The edges of cells that are one module each. */
    static int[] everyEdge(int count) {
        int[] edges = new int[count + 1];
        for (int i = 0; i <= count; i++) {
            edges[i] = i;
        }
        return edges;
    }

    /** Bars of one width at a fixed pitch, with the spaces between them. */
    static Axis pitched(int bars, double barWidth, double pitch) {
        return new Pitched(2 * bars - 1, barWidth, pitch);
    }

    /** Bars and spaces in turn, starting with a bar. */
    static Axis elements(byte[] sizes, BarWidths widths) {
        return new Elements(sizes, widths);
    }

    /** Cells whose exact size does not matter to a scanner, such as the length of bars: the edges after the first. */
    static Axis lengths(double... ends) {
        return new Lengths(ends);
    }

    private record Modules(int[] edges, double module) implements Axis {

        @Override
        public int count() {
            return edges.length - 1;
        }

        @Override
        public double edge(int cell) {
            return edges[cell] * module;
        }

        @Override
        public int[] pixelEdges(double pixelsPerUnit) {
            int pixels = ModuleRounding.module(module * pixelsPerUnit);
            int[] rounded = new int[edges.length];
            for (int i = 0; i < edges.length; i++) {
                rounded[i] = edges[i] * pixels;
            }
            return rounded;
        }
    }

    private record Pitched(int count, double barWidth, double pitch) implements Axis {
        @Override
        public double edge(int cell) {
            int barsBefore = cell / 2;
            return barsBefore * pitch + cell % 2 * barWidth;
        }

        @Override
        public int[] pixelEdges(double pixelsPerUnit) {
            int step = Math.max(2, ModuleRounding.module(pitch * pixelsPerUnit));
            int bar = Math.min(step - 1, ModuleRounding.module(barWidth * pixelsPerUnit));
            int[] edges = new int[count + 1];
            for (int i = 0; i <= count; i++) {
                edges[i] = i / 2 * step + i % 2 * bar;
            }
            return edges;
        }
    }

    private static final class Elements implements Axis {
        private final byte[] sizes;
        private final BarWidths widths;
        private final double[] edges;

        Elements(byte[] sizes, BarWidths widths) {
            this.sizes = sizes;
            this.widths = widths;
            this.edges = new double[sizes.length + 1];
            for (int i = 0; i < sizes.length; i++) {
                edges[i + 1] = edges[i] + widths.width(i, sizes[i]);
            }
        }

        @Override
        public int count() {
            return sizes.length;
        }

        @Override
        public double edge(int cell) {
            return edges[cell];
        }

        @Override
        public int[] pixelEdges(double pixelsPerUnit) {
            BarWidths pixels = widths.inPixels(pixelsPerUnit);
            int[] rounded = new int[sizes.length + 1];
            for (int i = 0; i < sizes.length; i++) {
                rounded[i + 1] = rounded[i] + (int) pixels.width(i, sizes[i]);
            }
            return rounded;
        }
    }

    private record Lengths(double[] ends) implements Axis {

        @Override
        public int count() {
            return ends.length;
        }

        @Override
        public double edge(int cell) {
            return cell == 0 ? 0 : ends[cell - 1];
        }

        @Override
        public int[] pixelEdges(double pixelsPerUnit) {
            int[] edges = new int[ends.length + 1];
            for (int i = 0; i < ends.length; i++) {
                edges[i + 1] = Math.max(edges[i] + 1, (int) Math.round(ends[i] * pixelsPerUnit));
            }
            return edges;
        }
    }
}

package dev.platen.barcode;

import dev.platen.barcode.SymbolShape.Axis;

/** The three ways in which a symbol is divided into cells. */
final class Axes {
    private Axes() {}

    /** Cells of one module each. */
    static Axis uniform(int count, double module) {
        return new Uniform(count, module);
    }

    /** Bars and spaces in turn, starting with a bar. */
    static Axis elements(byte[] sizes, BarWidths widths) {
        return new Elements(sizes, widths);
    }

    /** Cells whose exact size does not matter to a scanner, such as the length of bars: the edges after the first. */
    static Axis lengths(double... ends) {
        return new Lengths(ends);
    }

    private record Uniform(int count, double module) implements Axis {
        @Override
        public double edge(int cell) {
            return cell * module;
        }

        @Override
        public int[] pixelEdges(double pixelsPerUnit) {
            int pixels = Pixels.module(module * pixelsPerUnit);
            int[] edges = new int[count + 1];
            for (int i = 1; i <= count; i++) {
                edges[i] = i * pixels;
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

    private static final class Lengths implements Axis {
        private final double[] ends;

        Lengths(double[] ends) {
            this.ends = ends;
        }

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

package dev.platen.spi.recovery;

/**
 * How much of a glyph's edge faces each of eight directions in each part of the glyph. It changes little with size,
 * weight or typeface, and much from one character to another.
 */
final class EdgeProfile {
    private static final int DIRECTIONS = 8;
    private static final int ZONES = 6;
    private static final int SAMPLES = 30;

    /** The glyph is looked at this many standard deviations each way from the centre of its ink. */
    private static final double REACH = 2.3;

    private static final double DIAGONAL = Math.sqrt(2);

    private final float[] strengths = new float[ZONES * ZONES * DIRECTIONS];

    /** Where the ink lies along one axis, in dots. */
    private record Spread(double centre, double deviation) {
        static Spread of(int[] counts) {
            double total = 0;
            double sum = 0;
            double squares = 0;
            for (int i = 0; i < counts.length; i++) {
                total += counts[i];
                sum += counts[i] * (i + 0.5);
                squares += counts[i] * (i + 0.5) * (i + 0.5);
            }
            double centre = sum / total;
            // A dot is not a point: it adds the variance of a unit square.
            return new Spread(centre, Math.sqrt(squares / total - centre * centre + 1.0 / 12));
        }

        /** The edges of the samples, which cover some multiple of the usual reach. */
        double[] edges(double widening, int dots) {
            double[] edges = new double[SAMPLES + 1];
            for (int i = 0; i <= SAMPLES; i++) {
                edges[i] = centre + (2.0 * i / SAMPLES - 1) * REACH * widening * deviation;
                edges[i] = Math.max(0, Math.min(edges[i], dots));
            }
            return edges;
        }
    }

    EdgeProfile(Silhouette shape) {
        double[][] ink = sample(shape);
        for (int y = 1; y <= SAMPLES; y++) {
            double[] above = ink[y - 1];
            double[] level = ink[y];
            double[] below = ink[y + 1];
            for (int x = 1; x <= SAMPLES; x++) {
                // The Sobel operator.
                double across =
                        above[x + 1] - above[x - 1] + 2 * (level[x + 1] - level[x - 1]) + below[x + 1] - below[x - 1];
                double down = below[x - 1] - above[x - 1] + 2 * (below[x] - above[x]) + below[x + 1] - above[x + 1];
                addEdge(x - 1, y - 1, across, down);
            }
        }
        double total = Float.MIN_NORMAL;
        for (float strength : strengths) {
            total += strength;
        }
        // The root keeps long stems from drowning the small strokes that tell letters apart.
        for (int i = 0; i < strengths.length; i++) {
            strengths[i] = (float) Math.sqrt(strengths[i] / total);
        }
    }

    /** From 0 for the same shape to 1 for shapes with nothing in common. */
    double distance(EdgeProfile other) {
        float[] these = strengths;
        float[] those = other.strengths;
        float shared = 0;
        // Four at a time, since each addition to one sum has to wait for the last.
        for (int i = 0; i < these.length; i += 4) {
            shared += (these[i] * those[i] + these[i + 1] * those[i + 1])
                    + (these[i + 2] * those[i + 2] + these[i + 3] * those[i + 3]);
        }
        return 1 - shared;
    }

    /** The ink in each sample of a square grid, with a blank border. */
    private static double[][] sample(Silhouette shape) {
        int[] inColumn = new int[shape.columns()];
        int[] inRow = new int[shape.rows()];
        int[][] sums = new int[shape.rows() + 2][shape.columns() + 2];
        for (int row = 0; row < shape.rows(); row++) {
            for (int column = 0; column < shape.columns(); column++) {
                int dot = shape.isInk(column, row) ? 1 : 0;
                inColumn[column] += dot;
                inRow[row] += dot;
                sums[row + 1][column + 1] = sums[row][column + 1] + inRow[row];
            }
        }
        Spread across = Spread.of(inColumn);
        Spread down = Spread.of(inRow);
        double aspect = (across.deviation * shape.box().width() / shape.columns())
                / (down.deviation * shape.box().height() / shape.rows());
        // A thin glyph is stretched only part of the way to a square, or one stray dot would become a large feature.
        double[] xs = across.edges(Math.max(1, Math.sqrt(0.5 / aspect)), shape.columns());
        double[] ys = down.edges(Math.max(1, Math.sqrt(0.5 * aspect)), shape.rows());
        double[][] ink = new double[SAMPLES + 2][SAMPLES + 2];
        double[] above = new double[SAMPLES + 1];
        for (int y = 0; y <= SAMPLES; y++) {
            double[] level = new double[SAMPLES + 1];
            for (int x = 0; x <= SAMPLES; x++) {
                level[x] = inkBefore(sums, xs[x], ys[y]);
                if (x > 0 && y > 0) {
                    ink[y][x] = level[x] - level[x - 1] - above[x] + above[x - 1];
                }
            }
            above = level;
        }
        return ink;
    }

    /** The ink above and to the left of a point, from a table that has it for the corners of the dots. */
    private static double inkBefore(int[][] sums, double x, double y) {
        int column = (int) x;
        int row = (int) y;
        double upper = sums[row][column] + (x - column) * (sums[row][column + 1] - sums[row][column]);
        double lower = sums[row + 1][column] + (x - column) * (sums[row + 1][column + 1] - sums[row + 1][column]);
        return upper + (y - row) * (lower - upper);
    }

    /** Shares an edge between the axis and the diagonal that it lies between. Directions 0 to 3 are the axes. */
    private void addEdge(int x, int y, double across, double down) {
        double wide = Math.abs(across);
        double tall = Math.abs(down);
        if (wide + tall > 0) {
            int axis = wide > tall ? (across > 0 ? 0 : 1) : (down > 0 ? 2 : 3);
            int diagonal = 4 + (across > 0 ? 0 : 1) + (down > 0 ? 0 : 2);
            addToZones(x, y, axis, Math.abs(wide - tall));
            addToZones(x, y, diagonal, DIAGONAL * Math.min(wide, tall));
        }
    }

    /** Shares a strength among the four nearest zones, so that a stroke that moves a little changes little. */
    private void addToZones(int x, int y, int direction, double strength) {
        double zoneX = (x + 0.5) / SAMPLES * (ZONES - 1);
        double zoneY = (y + 0.5) / SAMPLES * (ZONES - 1);
        int column = (int) zoneX;
        int row = (int) zoneY;
        double right = zoneX - column;
        double lower = zoneY - row;
        int at = (row * ZONES + column) * DIRECTIONS + direction;
        strengths[at] += (float) (strength * (1 - right) * (1 - lower));
        strengths[at + DIRECTIONS] += (float) (strength * right * (1 - lower));
        strengths[at + ZONES * DIRECTIONS] += (float) (strength * (1 - right) * lower);
        strengths[at + (ZONES + 1) * DIRECTIONS] += (float) (strength * right * lower);
    }
}

package dev.platen.hpgl.internal.geometry;

/** One repeat of a line type: pen-down and pen-up lengths in turn, as shares of the whole. Immutable. */
public final class DashPattern {
    /** Where each part starts, and 1 at the end. */
    private final double[] starts;

    private DashPattern(double[] starts) {
        this.starts = starts;
    }

    /** A pattern of lengths in any unit, the first pen-down. None is negative, and their sum is above zero. */
    public static DashPattern of(double... lengths) {
        double[] starts = new double[lengths.length + 1];
        for (int i = 0; i < lengths.length; i++) {
            starts[i + 1] = starts[i] + lengths[i];
        }
        for (int i = 1; i < starts.length; i++) {
            starts[i] /= starts[lengths.length];
        }
        return new DashPattern(starts);
    }

    /** The pattern started in the middle of its first dash, so that a line of whole repeats ends as it begins. */
    public DashPattern centred() {
        double[] shifted = new double[starts.length + 1];
        for (int i = 1; i < starts.length; i++) {
            shifted[i] = starts[i] - starts[1] / 2;
        }
        shifted[starts.length] = 1;
        return new DashPattern(shifted);
    }

    int dashes() {
        return starts.length / 2;
    }

    double start(int dash) {
        return starts[2 * dash];
    }

    double end(int dash) {
        return starts[2 * dash + 1];
    }
}

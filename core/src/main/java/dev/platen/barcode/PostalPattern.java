package dev.platen.barcode;

/** The bars of a postal symbol, which differ in length and not in width, before it is given a size. */
public final class PostalPattern {
    static final char FULL = 'F';
    static final char ASCENDER = 'A';
    static final char DESCENDER = 'D';
    static final char TRACKER = 'T';

    /** The half bar of a two-state code, which stands on the bottom line. */
    static final char SHORT = 'S';

    static final char NONE = ' ';

    /** The tracker is the middle quarter of a full bar. */
    private static final double TRACKER_TOP = 3 / 8.0;

    private static final double TRACKER_BOTTOM = 5 / 8.0;

    /** A POSTNET half bar is 0.05 inch of 0.125. */
    private static final double SHORT_TOP = 0.6;

    private static final int QUIET_PITCHES = 2;

    private final Symbology symbology;
    private final String data;
    private final String bars;

    PostalPattern(Symbology symbology, String data, String bars) {
        this.symbology = symbology;
        this.data = data;
        this.bars = bars;
    }

    /** The data, without the check characters that the symbology requires. */
    public String data() {
        return data;
    }

    /**
     * The symbol at a size in page units.
     *
     * @param pitch the distance from one bar to the next
     * @param height the length of a full bar
     */
    public Symbol symbol(double barWidth, double pitch, double height) {
        double[] tops = new double[bars.length()];
        double[] bottoms = new double[bars.length()];
        for (int i = 0; i < tops.length; i++) {
            char bar = bars.charAt(i);
            tops[i] = height * (bar == SHORT ? SHORT_TOP : bar == DESCENDER || bar == TRACKER ? TRACKER_TOP : 0);
            bottoms[i] = height * (bar == NONE ? 0 : bar == ASCENDER || bar == TRACKER ? TRACKER_BOTTOM : 1);
        }
        BarGrid grid = new BarGrid(
                Axes.pitched(bars.length(), barWidth, pitch), BarGrid.rowsOf(height, tops, bottoms), tops, bottoms, 0);
        return new Symbol(symbology, data, grid, QUIET_PITCHES * pitch);
    }
}

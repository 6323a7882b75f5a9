package dev.platen.hpgl.internal;

import dev.platen.hp.internal.color.Palette;
import dev.platen.page.Colors;
import java.util.Arrays;

/** The palette of pens, with the colour and width of each, and the one that is selected. */
final class Pens {
    private static final int MOST = 512;

    /** In millimetres. */
    static final double DEFAULT_WIDTH = 0.35;

    /** As a percentage of the distance from P1 to P2. */
    private static final double DEFAULT_RELATIVE_WIDTH = 0.1;

    private static final int[] DEFAULT_COLORS = {
        Colors.WHITE, Colors.BLACK, 0xFF0000, 0x00FF00, 0xFFFF00, 0x0000FF, 0xFF00FF, 0x00FFFF
    };

    /** The same with darker green, yellow and cyan, in which a plot's thin lines can be seen on white. */
    private static final int[] PLOTTER_COLORS = {
        Colors.WHITE, Colors.BLACK, 0xFF0000, 0x00A800, 0xD8B000, 0x0000FF, 0xFF00FF, 0x00B0D0
    };

    private static final int TOP_LEVEL = 255;

    private final int[] colors = new int[MOST];
    private final double[] widths = new double[MOST];
    private final double[] blackReferences = new double[3];
    private final double[] whiteReferences = {TOP_LEVEL, TOP_LEVEL, TOP_LEVEL};
    private final boolean plotter;
    private int count;
    private int selected = 1;
    private boolean relativeWidths;

    Pens(boolean plotter) {
        this.plotter = plotter;
        this.count = defaultCount();
        defaultColors();
        setRelativeWidths(false);
    }

    Pens copy() {
        Pens copy = new Pens(plotter);
        copy.count = count;
        copy.selected = selected;
        copy.relativeWidths = relativeWidths;
        System.arraycopy(colors, 0, copy.colors, 0, colors.length);
        System.arraycopy(widths, 0, copy.widths, 0, widths.length);
        System.arraycopy(blackReferences, 0, copy.blackReferences, 0, blackReferences.length);
        System.arraycopy(whiteReferences, 0, copy.whiteReferences, 0, whiteReferences.length);
        return copy;
    }

    /** Plot files use more than eight pens without asking for them. */
    int defaultCount() {
        return plotter ? MOST : DEFAULT_COLORS.length;
    }

    int count() {
        return count;
    }

    /** The count is raised to a power of two. Pens that remain keep their colours. */
    void setCount(int wanted) {
        count = Math.min(MOST, Integer.highestOneBit(2 * wanted - 1));
    }

    int selected() {
        return selected;
    }

    void select(int pen) {
        selected = pen;
    }

    int color(int pen) {
        return colors[wrapped(pen, count)];
    }

    void defaultColors() {
        for (int pen = 0; pen < MOST; pen++) {
            defaultColor(pen);
        }
    }

    void defaultColor(int pen) {
        colors[pen] = (plotter ? PLOTTER_COLORS : DEFAULT_COLORS)[wrapped(pen, DEFAULT_COLORS.length)];
    }

    /** Sets a colour from components in the range that CR gave. */
    void setColor(int pen, double red, double green, double blue) {
        colors[pen] = Colors.rgb(level(0, red), level(1, green), level(2, blue));
    }

    void setRange(int primary, double black, double white) {
        blackReferences[primary] = black;
        whiteReferences[primary] = white;
    }

    /** Takes the colours of a palette that PCL has set up. */
    void adopt(Palette palette) {
        count = Math.min(MOST, palette.size());
        for (int pen = 0; pen < count; pen++) {
            colors[pen] = palette.color(pen);
        }
    }

    boolean hasRelativeWidths() {
        return relativeWidths;
    }

    /** Chooses the unit of widths, and gives every pen the default width. */
    void setRelativeWidths(boolean relative) {
        relativeWidths = relative;
        setAllWidths(defaultWidth());
    }

    double defaultWidth() {
        return relativeWidths ? DEFAULT_RELATIVE_WIDTH : DEFAULT_WIDTH;
    }

    /** The selected pen's width, in the unit that WU chose. */
    double width() {
        return widths[wrapped(selected, count)];
    }

    void setWidth(int pen, double width) {
        widths[pen] = width;
    }

    void setAllWidths(double width) {
        Arrays.fill(widths, width);
    }

    private int level(int primary, double component) {
        double share = (component - blackReferences[primary]) / (whiteReferences[primary] - blackReferences[primary]);
        return (int) Math.round(TOP_LEVEL * Math.max(0, Math.min(1, share)));
    }

    /** Numbers past the last pen start again at 1, never at the white pen 0. */
    private static int wrapped(int pen, int count) {
        return pen < count ? pen : (pen - 1) % (count - 1) + 1;
    }
}

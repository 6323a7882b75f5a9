package dev.platen.hpgl.internal.state;

import dev.platen.hp.internal.color.Palette;
import dev.platen.page.Colors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The palette of pens, with the colour and width of each, and the one that is selected. */
public final class PenPalette {
    /** No known plot uses more pens, and the palette is copied whenever a macro is called. */
    private static final int MAX_PENS = 512;

    /** In millimetres. */
    public static final double DEFAULT_WIDTH = 0.35;

    /** As a percentage of the distance from P1 to P2. */
    private static final double DEFAULT_RELATIVE_WIDTH = 0.1;

    private static final int[] DEFAULT_COLORS = {
        Colors.WHITE, Colors.BLACK, 0xFF0000, 0x00FF00, 0xFFFF00, 0x0000FF, 0xFF00FF, 0x00FFFF
    };

    /** The same with darker green, yellow and cyan, in which a plot's thin lines can be seen on white. */
    private static final int[] PLOTTER_COLORS = {
        Colors.WHITE, Colors.BLACK, 0xFF0000, 0x00A800, 0xD8B000, 0x0000FF, 0xFF00FF, 0x00B0D0
    };

    private static final int MAX_LEVEL = 255;
    private static final double[] DEFAULT_RANGE = {0, MAX_LEVEL, 0, MAX_LEVEL, 0, MAX_LEVEL};

    private final int[] colors = new int[MAX_PENS];
    private final double[] widths = new double[MAX_PENS];
    private final boolean plotter;
    private double[] range = DEFAULT_RANGE;
    private int count;
    public int selected = 1;
    private boolean relativeWidths;

    public PenPalette(boolean plotter) {
        this.plotter = plotter;
        this.count = defaultCount();
        defaultColors();
        setRelativeWidths(false);
    }

    /** Takes all the settings of another instance. */
    public void copyFrom(PenPalette other) {
        count = other.count;
        range = other.range;
        selected = other.selected;
        relativeWidths = other.relativeWidths;
        System.arraycopy(other.colors, 0, colors, 0, colors.length);
        System.arraycopy(other.widths, 0, widths, 0, widths.length);
    }

    /** Whether these are the pens of a plotter that reads a plot file, rather than those of a PCL printer. */
    public boolean isPlotter() {
        return plotter;
    }

    /** Plot files use more than eight pens without asking for them. */
    public int defaultCount() {
        return plotter ? MAX_PENS : DEFAULT_COLORS.length;
    }

    public int count() {
        return count;
    }

    /** Sets the number of pens. It is raised to a power of two. Pens that remain keep their colours. */
    public void setCount(int wanted) {
        count = Math.min(MAX_PENS, Integer.highestOneBit(2 * wanted - 1));
    }

    public int color(int pen) {
        return colors[wrapped(pen, count)];
    }

    public void defaultColors() {
        for (int pen = 0; pen < MAX_PENS; pen++) {
            defaultColor(pen);
        }
    }

    public void defaultColor(int pen) {
        colors[pen] = (plotter ? PLOTTER_COLORS : DEFAULT_COLORS)[wrapped(pen, DEFAULT_COLORS.length)];
    }

    /** Sets a colour from components in the range that CR gave. */
    public void setColor(int pen, double red, double green, double blue) {
        colors[pen] = Colors.rgb(level(0, red), level(1, green), level(2, blue));
    }

    /** Takes the black and the white reference of red, then of green, then of blue. Null brings back the default. */
    public void setRange(double @Nullable [] references) {
        range = references == null ? DEFAULT_RANGE : references;
    }

    /** Takes the colours of a palette that PCL has set up. */
    public void adopt(Palette palette) {
        count = Math.min(MAX_PENS, palette.size());
        for (int pen = 0; pen < count; pen++) {
            colors[pen] = palette.color(pen);
        }
    }

    /** Chooses the unit of widths, and gives every pen the default width. */
    public void setRelativeWidths(boolean relative) {
        relativeWidths = relative;
        setAllWidths(defaultWidth());
    }

    public double defaultWidth() {
        return relativeWidths ? DEFAULT_RELATIVE_WIDTH : DEFAULT_WIDTH;
    }

    /** The selected pen's width in plotter units, given the distance from P1 to P2. */
    public double width(double diagonal) {
        return widths[wrapped(selected, count)] * (relativeWidths ? diagonal / 100 : Coordinates.PER_MILLIMETRE);
    }

    public void setWidth(int pen, double width) {
        widths[pen] = width;
    }

    public void setAllWidths(double width) {
        Arrays.fill(widths, width);
    }

    private int level(int primary, double component) {
        double share = (component - range[2 * primary]) / (range[2 * primary + 1] - range[2 * primary]);
        return (int) Math.round(MAX_LEVEL * Math.max(0, Math.min(1, share)));
    }

    /** Numbers past the last pen start again at 1, never at the white pen 0. */
    private static int wrapped(int pen, int count) {
        return pen < count ? pen : (pen - 1) % (count - 1) + 1;
    }
}

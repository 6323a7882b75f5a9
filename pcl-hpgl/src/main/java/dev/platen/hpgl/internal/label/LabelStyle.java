package dev.platen.hpgl.internal.label;

import org.jspecify.annotations.Nullable;

/** The settings of the character group, but for the fonts. A new instance has the defaults. */
public final class LabelStyle {
    public static final int ETX = 3;
    public static final int NO_SYMBOL = -1;

    /** Stands for whichever pen is selected. */
    public static final int SELECTED_PEN = -1;

    /**
     * Two lengths: in plotter units or, if relative, as percentages of the distance from P1 to P2 along each axis.
     */
    public record Extent(double x, double y, boolean relative) {
        /** The same lengths in plotter units. */
        public Extent absolute(double spanX, double spanY) {
            return relative ? new Extent(x * spanX / 100, y * spanY / 100, false) : this;
        }
    }

    /** What CF does with a character. */
    public enum FillMode {
        SOLID_AND_EDGED,
        EDGED,
        FILLED,
        FILLED_AND_EDGED
    }

    public LabelOrigin origin = LabelOrigin.LEFT_BOTTOM;
    public TextPath path = TextPath.RIGHT;

    /** Whether a line feed goes counter-clockwise from the path rather than clockwise. */
    public boolean reverseLineFeed;

    /** Run and rise. */
    public Extent direction = new Extent(1, 0, false);

    /** The width and cap height of a character, or null for the font's own size. A negative one mirrors the label. */
    public @Nullable Extent size;

    public double slant;

    /** In spaces. */
    public double extraSpace;

    /** In lines. */
    public double extraLine;

    public FillMode fillMode = FillMode.SOLID_AND_EDGED;

    /** Pen 0 draws no edge. */
    public int edgePen;

    public boolean transparentData;
    public int terminator = ETX;
    public boolean printsTerminator;

    /** LM's mode, from 0 to 3. */
    public int mode;

    public int row;

    /** The character that SM has asked for at each point. */
    public int symbol = NO_SYMBOL;

    /** Takes all the settings of another instance. */
    public void copyFrom(LabelStyle other) {
        origin = other.origin;
        path = other.path;
        reverseLineFeed = other.reverseLineFeed;
        direction = other.direction;
        size = other.size;
        slant = other.slant;
        extraSpace = other.extraSpace;
        extraLine = other.extraLine;
        fillMode = other.fillMode;
        edgePen = other.edgePen;
        transparentData = other.transparentData;
        terminator = other.terminator;
        printsTerminator = other.printsTerminator;
        mode = other.mode;
        row = other.row;
        symbol = other.symbol;
    }

    public boolean isTwoByte() {
        return mode % 2 == 1;
    }

    boolean isVertical() {
        return mode >= 2;
    }
}

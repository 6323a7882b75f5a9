package dev.platen.hpgl.internal.label;

import org.jspecify.annotations.Nullable;

/** The settings of the character group, but for the fonts. A new instance has the defaults. */
public final class LabelStyle {
    public static final int ETX = 3;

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

    public LabelStyle copy() {
        LabelStyle copy = new LabelStyle();
        copy.origin = origin;
        copy.path = path;
        copy.reverseLineFeed = reverseLineFeed;
        copy.direction = direction;
        copy.size = size;
        copy.slant = slant;
        copy.extraSpace = extraSpace;
        copy.extraLine = extraLine;
        copy.fillMode = fillMode;
        copy.edgePen = edgePen;
        copy.transparentData = transparentData;
        copy.terminator = terminator;
        copy.printsTerminator = printsTerminator;
        copy.mode = mode;
        copy.row = row;
        return copy;
    }

    public boolean isTwoByte() {
        return mode % 2 == 1;
    }

    boolean isVertical() {
        return mode >= 2;
    }
}

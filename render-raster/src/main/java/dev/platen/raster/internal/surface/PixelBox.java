package dev.platen.raster.internal.surface;

import dev.platen.page.Box;

/** A rectangle of whole pixels. The right and bottom edges lie just outside it. */
public record PixelBox(int left, int top, int right, int bottom) {
    /** Far outside any page, yet safe to add and subtract. */
    private static final int MAX_COORDINATE = 1 << 29;

    /** A pixel whose centre lies on an edge comes after that edge. PCL's first baseline is such an edge. */
    private static final double UNDER_A_HALF = 0.499_999;

    /** The pixels whose centres lie in a box. */
    public static PixelBox of(Box box) {
        return new PixelBox(snap(box.left()), snap(box.top()), snap(box.right()), snap(box.bottom()));
    }

    /** The nearest pixel edge. Very large values and NaN give an edge far off the page. */
    public static int snap(double position) {
        return position > -MAX_COORDINATE && position < MAX_COORDINATE
                ? (int) (position + (MAX_COORDINATE + UNDER_A_HALF)) - MAX_COORDINATE
                : position > 0 ? MAX_COORDINATE : -MAX_COORDINATE;
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return bottom - top;
    }

    public boolean isEmpty() {
        return right <= left || bottom <= top;
    }

    public PixelBox intersection(PixelBox other) {
        return new PixelBox(
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.min(right, other.right),
                Math.min(bottom, other.bottom));
    }

    /** Whether a box comes within a pixel of this window. */
    public boolean isNear(Box box) {
        return box.right() > left - 1 && box.left() < right + 1 && box.bottom() > top - 1 && box.top() < bottom + 1;
    }
}

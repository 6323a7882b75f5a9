package dev.platen.page;

/** A rectangle whose sides follow the axes. */
public record Box(double left, double top, double right, double bottom) {
    /** A box with no area, at the origin. */
    public static final Box EMPTY = new Box(0, 0, 0, 0);

    /** The box with this top left corner and size. */
    public static Box sized(double left, double top, double width, double height) {
        return new Box(left, top, left + width, top + height);
    }

    /** The box between two opposite corners, given in any order. */
    public static Box spanning(double x1, double y1, double x2, double y2) {
        return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
    }

    /** The distance from the left edge to the right. */
    public double width() {
        return right - left;
    }

    /** The distance from the top edge to the bottom. */
    public double height() {
        return bottom - top;
    }

    /** Whether the box has no area. A box with an edge that is NaN has none. */
    public boolean isEmpty() {
        return !(right > left && bottom > top);
    }

    /** The smallest box round both; an empty box adds nothing. */
    public Box union(Box other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    /** The area that both boxes cover, or {@link #EMPTY}. */
    public Box intersection(Box other) {
        Box common = new Box(
                Math.max(left, other.left),
                Math.max(top, other.top),
                Math.min(right, other.right),
                Math.min(bottom, other.bottom));
        return common.isEmpty() ? EMPTY : common;
    }

    /** Whether the other box lies wholly inside this one. Their edges may touch. */
    public boolean contains(Box other) {
        return other.left >= left && other.top >= top && other.right <= right && other.bottom <= bottom;
    }

    /** This box with a margin added on every side. */
    public Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }
}

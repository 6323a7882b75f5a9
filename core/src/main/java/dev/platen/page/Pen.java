package dev.platen.page;

/**
 * How a line is drawn. A dialect cuts dashed lines into their dashes itself, since each language has its own rules.
 *
 * @param width in page units; a line is never drawn thinner than one pixel
 * @param miterLimit the longest miter, in line widths
 */
public record Pen(double width, Cap cap, Join join, double miterLimit) {
    /** The shape of a line's ends. */
    public enum Cap {
        /** The line stops square at its end point. */
        BUTT,
        /** The line goes on for half its width and stops square. */
        SQUARE,
        /** The line comes to a point half its width past its end point. */
        TRIANGULAR,
        /** The line ends in a half circle. */
        ROUND
    }

    /** The shape of a line's corners. A miter past the limit is bevelled. */
    public enum Join {
        /** The outer edges go on until they meet. */
        MITER,
        /** The corner comes to a point half a width from where the lines meet. */
        TRIANGULAR,
        /** An arc rounds the corner. */
        ROUND,
        /** A straight edge cuts the corner off. */
        BEVEL,
        /** The corner is not filled. Each line ends in its own cap. */
        NONE
    }

    /** A pen with round ends and corners. */
    public static Pen round(double width) {
        return new Pen(width, Cap.ROUND, Join.ROUND, 5);
    }

    /** The same ends and corners with another width. */
    public Pen withWidth(double newWidth) {
        return new Pen(newWidth, cap, join, miterLimit);
    }
}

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
        BUTT,
        SQUARE,
        TRIANGULAR,
        ROUND
    }

    /** The shape of a line's corners. A miter past the limit is bevelled. */
    public enum Join {
        MITER,
        TRIANGULAR,
        ROUND,
        BEVEL,
        NONE
    }

    public static Pen round(double width) {
        return new Pen(width, Cap.ROUND, Join.ROUND, 5);
    }

    public Pen withWidth(double newWidth) {
        return new Pen(newWidth, cap, join, miterLimit);
    }
}

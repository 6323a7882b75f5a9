package dev.platen.page;

/**
 * The paper or label that a page is printed on, as it is fed.
 *
 * @param width in page units
 * @param height in page units
 * @param upright the turn that makes the page read upright
 * @param resolution the dots per inch of the device that the job was written for, or 0 if it does not say. A plot that
 *     is too large for a picture at the usual resolution has the one at which it fits
 * @param copies how many copies the job asked the printer for; the page is delivered once
 */
public record Sheet(double width, double height, Rotation upright, int resolution, int copies, Duplex duplex) {
    /** Whether the job asked for both sides of the paper, and on which edge it is bound. */
    public enum Duplex {
        SIMPLEX,
        LONG_EDGE,
        SHORT_EDGE
    }

    /** One upright, one-sided sheet with no resolution of its own. */
    public static Sheet of(double width, double height) {
        return new Sheet(width, height, Rotation.NONE, 0, 1, Duplex.SIMPLEX);
    }

    public Sheet withUpright(Rotation turn) {
        return new Sheet(width, height, turn, resolution, copies, duplex);
    }

    public Sheet withResolution(int dotsPerInch) {
        return new Sheet(width, height, upright, dotsPerInch, copies, duplex);
    }

    public Box bounds() {
        return new Box(0, 0, width, height);
    }
}

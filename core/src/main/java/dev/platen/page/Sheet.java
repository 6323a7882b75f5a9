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
        /** Printed on one side. */
        SIMPLEX,
        /** Printed on both sides, and bound along the long edge. */
        LONG_EDGE,
        /** Printed on both sides, and bound along the short edge. */
        SHORT_EDGE
    }

    /** One upright, one-sided sheet with no resolution of its own. */
    public static Sheet of(double width, double height) {
        return new Sheet(width, height, Rotation.NONE, 0, 1, Duplex.SIMPLEX);
    }

    /** The same sheet with another turn to make it read upright. */
    public Sheet withUpright(Rotation turn) {
        return new Sheet(width, height, turn, resolution, copies, duplex);
    }

    /** The same sheet with another resolution, or with 0 for none. */
    public Sheet withResolution(int dotsPerInch) {
        return new Sheet(width, height, upright, dotsPerInch, copies, duplex);
    }

    /** The whole sheet, as a box at the origin. */
    public Box bounds() {
        return new Box(0, 0, width, height);
    }
}

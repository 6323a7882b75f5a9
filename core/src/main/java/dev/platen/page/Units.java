package dev.platen.page;

/** Lengths in page units. A page unit is 1/7200 inch, in which PCL units, IGP dots and points are whole numbers. */
public final class Units {
    /** One inch. */
    public static final double INCH = 7200;
    /** One typographic point, 1/72 inch. */
    public static final double POINT = INCH / 72;
    /** One millimetre. */
    public static final double MILLIMETRE = INCH / 25.4;

    private Units() {}

    /** The size of one dot of a device with this many dots per inch. */
    public static double dot(double dotsPerInch) {
        return INCH / dotsPerInch;
    }
}

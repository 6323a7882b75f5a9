package dev.platen.page;

/** A whole number of quarter turns, clockwise as the page is seen. */
public enum Rotation {
    /** No turn. */
    NONE(0),
    /** A quarter turn clockwise. */
    CLOCKWISE(90),
    /** Upside down. */
    HALF_TURN(180),
    /** A quarter turn counter-clockwise. */
    COUNTER_CLOCKWISE(270);

    private final int degrees;

    Rotation(int degrees) {
        this.degrees = degrees;
    }

    /** The rotation of this many degrees clockwise, which must be a multiple of 90. */
    public static Rotation ofDegrees(int degrees) {
        return switch (Math.floorMod(degrees, 360)) {
            case 0 -> NONE;
            case 90 -> CLOCKWISE;
            case 180 -> HALF_TURN;
            case 270 -> COUNTER_CLOCKWISE;
            default -> throw new IllegalArgumentException(degrees + " degrees is not a whole number of quarter turns");
        };
    }

    /** The clockwise angle: 0, 90, 180 or 270. */
    public int degrees() {
        return degrees;
    }

    /** This turn followed by another. */
    public Rotation plus(Rotation other) {
        return ofDegrees(degrees + other.degrees);
    }

    /** The turn that undoes this one. */
    public Rotation inverse() {
        return ofDegrees(-degrees);
    }

    /** Whether width and height change places. */
    public boolean swapsAxes() {
        return this == CLOCKWISE || this == COUNTER_CLOCKWISE;
    }

    /** The turn about the origin. */
    public Transform aboutOrigin() {
        return ofBox(0, 0);
    }

    /** Turns a box of this size at the origin so that the turned box again has its top left corner there. */
    public Transform ofBox(double width, double height) {
        return switch (this) {
            case NONE -> Transform.IDENTITY;
            case CLOCKWISE -> new Transform(0, 1, -1, 0, height, 0);
            case HALF_TURN -> new Transform(-1, 0, 0, -1, width, height);
            case COUNTER_CLOCKWISE -> new Transform(0, -1, 1, 0, 0, width);
        };
    }
}

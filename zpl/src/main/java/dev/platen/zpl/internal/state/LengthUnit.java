package dev.platen.zpl.internal.state;

/**
 * The unit of positions and sizes, as {@code ^MU} sets it.
 *
 * @param letter D for dots, I for inches or M for millimetres
 * @param writtenFor the dots per inch that a format in dots was written for
 * @param printedAt the dots per inch that it is converted to
 */
public record LengthUnit(char letter, int writtenFor, int printedAt) {
    public static final LengthUnit DOT = new LengthUnit('D', 200, 200);

    private static final double MILLIMETRES_PER_INCH = 25.4;

    /** How many dots a unit has on a head of this resolution. A head has a whole number of dots to the millimetre. */
    double dots(int resolution) {
        return switch (letter) {
            case 'I' -> resolution;
            case 'M' -> Math.max(1, Math.round(resolution / MILLIMETRES_PER_INCH));
            default -> (double) printedAt / writtenFor;
        };
    }

    String command() {
        return "^MU" + letter + "," + writtenFor + "," + printedAt;
    }
}

package dev.platen.zpl.internal.state;

import dev.platen.page.Units;

/**
 * The unit of positions and sizes, as {@code ^MU} sets it.
 *
 * @param letter D for dots, I for inches or M for millimetres
 * @param writtenFor the dots per inch that a format in dots was written for
 * @param printedAt the dots per inch that it is converted to
 */
public record LengthUnit(char letter, int writtenFor, int printedAt) {
    public static final LengthUnit DOT = new LengthUnit('D', 200, 200);

    /** The dots to the millimetre of a head with this many to the inch. Every head has a whole number of them. */
    public static long dotsPerMillimetre(int resolution) {
        return Math.max(1, Math.round(Units.MILLIMETRE / Units.dot(resolution)));
    }

    /** How many dots a unit has on a head of this resolution.  */
    double dots(int resolution) {
        return switch (letter) {
            case 'I' -> resolution;
            case 'M' -> dotsPerMillimetre(resolution);
            default -> (double) printedAt / writtenFor;
        };
    }

    String command() {
        return "^MU" + letter + "," + writtenFor + "," + printedAt;
    }
}

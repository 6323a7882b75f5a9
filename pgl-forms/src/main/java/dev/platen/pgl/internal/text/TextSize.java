package dev.platen.pgl.internal.text;

import dev.platen.page.Units;
import dev.platen.pgl.internal.syntax.IgpDot;

/**
 * The size of text as a job states it, in page units.
 *
 * @param height of a capital letter, or of the em if the size is in points
 * @param width the advance of a fixed-pitch face, or the horizontal measure of a proportional one; 0 is natural
 */
public record TextSize(double height, double width, boolean inPoints) {
    /** The height and the advance of standard text, and the step of VE and HE. */
    public static final double STANDARD = Units.INCH / 10;

    /** How far below the top of its character row text stands: room for a capital, and a dot for ascenders. */
    public static final double BASELINE = 8 * IgpDot.HEIGHT;

    public static final int MAX_EXPANSION = 113;
    public static final int MAX_POINTS = 999;
    public static final int MIN_CPI = 10;
    public static final int MAX_CPI = 30;

    /** Text of a pitch, as tall as standard text or twice that. */
    public static TextSize pitched(int charactersPerInch, boolean elongated) {
        return new TextSize(elongated ? 2 * STANDARD : STANDARD, Units.INCH / charactersPerInch, false);
    }

    /** Text with expansion factors, of which 0 is standard size. */
    public static TextSize expanded(int vertical, int horizontal) {
        return new TextSize(Math.max(1, vertical) * STANDARD, Math.max(1, horizontal) * STANDARD, false);
    }

    public static TextSize points(int vertical, int horizontal) {
        return new TextSize(vertical * Units.POINT, horizontal * Units.POINT, true);
    }
}

package dev.platen.hpgl.internal.state;

/** What FT fills areas with, or SV lines. */
public sealed interface FillPattern {
    FillPattern SOLID = new Solid();

    record Solid() implements FillPattern {}

    /**
     * Parallel lines.
     *
     * @param spacing along the x axis in the units current when it was given, or 0 for the default
     * @param inUserUnits whether the spacing follows the scaling points
     * @param angle in degrees
     */
    record Hatch(double spacing, boolean inUserUnits, double angle, boolean crossed) implements FillPattern {}

    /** One of PCL's shades of grey. */
    record Shade(int percent) implements FillPattern {}

    /** One of PCL's six cross-hatch patterns. */
    record CrossHatch(int style) implements FillPattern {}

    /** A pattern that PCL or HP RTL has downloaded. */
    record Downloaded(int id) implements FillPattern {}

    /** A pattern that RF defined, with pen 1 perhaps standing for the selected pen. */
    record RasterFill(int index, boolean inSelectedPen) implements FillPattern {}
}

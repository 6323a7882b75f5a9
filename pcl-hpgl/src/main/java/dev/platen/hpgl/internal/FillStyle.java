package dev.platen.hpgl.internal;

import java.util.HashMap;
import java.util.Map;

/** How areas and lines are inked. */
final class FillStyle {
    Fill areas = Fill.SOLID;
    Fill lines = Fill.SOLID;

    /** The anchor corner, in plotter units. */
    double anchorX;

    double anchorY;

    /** Whether white leaves the page as it is. */
    boolean transparent = true;

    /** Whether pixels sit in the cells of the grid rather than on its lines, which makes a rectangle a dot smaller. */
    boolean gridCentred;

    final Map<Integer, RasterPattern> patterns = new HashMap<>();

    /** The last fill of each FT type, whose options count again when they are left out. */
    final Map<Integer, Fill> lastAreas = new HashMap<>();

    /** The same for SV. */
    final Map<Integer, Fill> lastLines = new HashMap<>();

    FillStyle copy() {
        FillStyle copy = new FillStyle();
        copy.areas = areas;
        copy.lines = lines;
        copy.anchorX = anchorX;
        copy.anchorY = anchorY;
        copy.transparent = transparent;
        copy.gridCentred = gridCentred;
        copy.patterns.putAll(patterns);
        copy.lastAreas.putAll(lastAreas);
        copy.lastLines.putAll(lastLines);
        return copy;
    }
}

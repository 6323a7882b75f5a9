package dev.platen.hpgl.internal.state;

import java.util.HashMap;
import java.util.Map;

/** How areas and lines are inked. */
public final class FillStyle {
    public FillPattern areas = FillPattern.SOLID;
    public FillPattern lines = FillPattern.SOLID;

    /** The anchor corner, in plotter units. */
    public double anchorX;

    public double anchorY;

    /** Whether white leaves the page as it is. */
    public boolean transparent = true;

    /** Whether pixels sit in the cells of the grid rather than on its lines, which makes a rectangle a dot smaller. */
    public boolean gridCentred;

    public Map<Integer, RasterPattern> patterns = new HashMap<>();

    /** The last fill of each FT type, whose options count again when they are left out. */
    public Map<Integer, FillPattern> lastAreas = new HashMap<>();

    /** The same for SV. */
    public Map<Integer, FillPattern> lastLines = new HashMap<>();

    /** Takes all the settings of another instance. */
    public void copyFrom(FillStyle other) {
        areas = other.areas;
        lines = other.lines;
        anchorX = other.anchorX;
        anchorY = other.anchorY;
        transparent = other.transparent;
        gridCentred = other.gridCentred;
        patterns = new HashMap<>(other.patterns);
        lastAreas = new HashMap<>(other.lastAreas);
        lastLines = new HashMap<>(other.lastLines);
    }
}

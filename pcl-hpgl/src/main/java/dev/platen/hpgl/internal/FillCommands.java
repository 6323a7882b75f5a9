package dev.platen.hpgl.internal;

import static dev.platen.hpgl.internal.CommandTable.Line.RESTARTS;

import dev.platen.Limit;
import dev.platen.hp.internal.PlotterHost;
import dev.platen.hp.internal.pattern.Pattern;
import dev.platen.hpgl.internal.syntax.HpglCode;
import dev.platen.hpgl.internal.syntax.Parameters;
import dev.platen.page.Colors;
import dev.platen.page.Paint;
import dev.platen.page.Transform;
import dev.platen.spi.CommandException;
import org.jspecify.annotations.Nullable;

/** The commands of the line and fill attributes group that choose ink (PCL 5 Technical Reference, chapter 22). */
final class FillCommands {
    private static final int RASTER_FILLS = 8;
    private static final int LONGEST_SIDE = 255;
    private static final int DEFAULT_SHADE = 50;
    private static final int CROSS_HATCH = 21;
    private static final int USER_PATTERN = 22;

    /** Page and (texture or source): colours mix as inks do. */
    private static final int MERGE = 168;

    private FillCommands() {}

    static void register(CommandTable table) {
        table.on("AC", "Anchor Corner", RESTARTS, FillCommands::anchorCorner);
        table.on("FT", "Fill Type", FillCommands::fillType);
        table.on("MC", "Merge Control", FillCommands::mergeControl);
        table.on("PP", "Pixel Placement", (gl, in) -> gl.fills.gridCentred = in.isOn(false));
        table.on("RF", "Raster Fill Definition", RESTARTS, FillCommands::rasterFill);
        table.on("SV", "Screened Vectors", FillCommands::screenedVectors);
        table.on("TR", "Transparency Mode", RESTARTS, (gl, in) -> gl.fills.transparent = in.isOn(true));
    }

    private static void anchorCorner(PlotterState gl, Parameters in) {
        Transform units = in.hasNumber() ? gl.coordinates.fromUser() : Transform.IDENTITY;
        double x = in.real(0);
        double y = in.real(0);
        Carriage.requireInRange(units.x(x, y), units.y(x, y));
        gl.fills.anchorX = units.x(x, y);
        gl.fills.anchorY = units.y(x, y);
    }

    private static void fillType(PlotterState gl, Parameters in) {
        if (!in.hasNumber()) {
            gl.fills.lastAreas.clear();
        }
        int type = in.integer(1);
        Fill last = gl.fills.lastAreas.get(type);
        gl.fills.areas = switch (type) {
            case 1, 2 -> Fill.SOLID;
            case 3, 4 -> hatch(gl, in, type == 4, last);
            case 10 -> pclPattern(gl, in, PlotterHost.PatternKind.SHADE, last);
            case 11 -> rasterPattern(in, last);
            case CROSS_HATCH -> pclPattern(gl, in, PlotterHost.PatternKind.CROSS_HATCH, last);
            case USER_PATTERN -> pclPattern(gl, in, PlotterHost.PatternKind.USER_DEFINED, last);
            default -> throw new CommandException("there is no fill type " + type);
        };
        gl.fills.lastAreas.put(type, gl.fills.areas);
    }

    private static void screenedVectors(PlotterState gl, Parameters in) {
        int type = in.integer(0);
        Fill last = gl.fills.lastLines.get(type);
        gl.fills.lines = switch (type) {
            case 0 -> Fill.SOLID;
            case 1 -> pclPattern(gl, in, PlotterHost.PatternKind.SHADE, last);
            case 2 -> rasterPattern(in, last);
            case CROSS_HATCH -> pclPattern(gl, in, PlotterHost.PatternKind.CROSS_HATCH, last);
            case USER_PATTERN -> pclPattern(gl, in, PlotterHost.PatternKind.USER_DEFINED, last);
            default -> throw new CommandException("there is no screen type " + type);
        };
        gl.fills.lastLines.put(type, gl.fills.lines);
    }

    private static Fill hatch(PlotterState gl, Parameters in, boolean crossed, @Nullable Fill last) {
        Fill.Hatch before = last instanceof Fill.Hatch hatch ? hatch : new Fill.Hatch(0, false, 0, crossed);
        if (!in.hasNumber()) {
            return before;
        }
        double spacing = in.real();
        if (spacing < 0) {
            throw new CommandException("the spacing cannot be negative");
        }
        return new Fill.Hatch(spacing, gl.coordinates.isScaled(), in.clamped(before.angle()), crossed);
    }

    private static Fill pclPattern(PlotterState gl, Parameters in, PlotterHost.PatternKind kind, @Nullable Fill last) {
        if (!in.hasNumber() && last != null) {
            return last;
        }
        int number = switch (kind) {
            case SHADE -> in.within(0, 100, DEFAULT_SHADE);
            case CROSS_HATCH -> in.within(1, Pattern.CROSS_HATCHES, 1);
            case USER_DEFINED -> in.within(0, Short.MAX_VALUE, 0);
        };
        Fill fill = new Fill.PclPattern(kind, number);
        if (gl.ink.pattern(fill, Colors.BLACK) == null) {
            gl.report(HpglCode.MISSING_PATTERN, "pattern " + number + " has not been downloaded; solid ink is used");
        }
        return fill;
    }

    /** An index that RF has not defined is solid, as the manual has it. */
    private static Fill rasterPattern(Parameters in, @Nullable Fill last) {
        return !in.hasNumber() && last != null
                ? last
                : new Fill.RasterFill(in.within(1, RASTER_FILLS, 1), in.isOn(false));
    }

    private static void mergeControl(PlotterState gl, Parameters in) {
        int usual = in.isOn(false) ? MERGE : Paint.NORMAL;
        gl.host.setLogicalOperation(in.within(0, 255, usual));
    }

    private static void rasterFill(PlotterState gl, Parameters in) {
        if (!in.hasNumber()) {
            gl.fills.patterns.clear();
            return;
        }
        int index = in.within(1, RASTER_FILLS);
        if (!in.hasNumber()) {
            gl.fills.patterns.remove(index);
            return;
        }
        int width = in.within(1, LONGEST_SIDE);
        int height = in.within(1, LONGEST_SIDE);
        gl.job.settings().limits().check(Limit.IMAGE_SIDE, Math.max(width, height));
        byte[] dots = new byte[width * height];
        for (int i = 0; i < dots.length && in.hasNumber(); i++) {
            dots[i] = (byte) Math.min(0xFF, in.within(0, Integer.MAX_VALUE));
        }
        gl.fills.patterns.put(index, new RasterPattern(width, height, dots));
    }
}

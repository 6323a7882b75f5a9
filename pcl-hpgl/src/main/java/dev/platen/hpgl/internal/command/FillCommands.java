package dev.platen.hpgl.internal.command;

import dev.platen.Limit;
import dev.platen.hp.internal.pattern.Pattern;
import dev.platen.hpgl.internal.state.FillPattern;
import dev.platen.hpgl.internal.state.PlotterPen;
import dev.platen.hpgl.internal.state.RasterPattern;
import dev.platen.hpgl.internal.syntax.HpglCode;
import dev.platen.hpgl.internal.syntax.Instruction;
import dev.platen.page.Colors;
import dev.platen.page.Paint;
import dev.platen.page.Transform;
import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;
import org.jspecify.annotations.Nullable;

/** The commands of the line and fill attributes group that choose ink (PCL 5 Technical Reference, chapter 22). */
final class FillCommands {
    private static final int RASTER_FILLS = 8;
    private static final int MAX_CELL_SIDE = 255;
    private static final int DEFAULT_SHADE = 50;

    // The fill types of FT that are patterns.
    private static final int SHADE = 10;
    private static final int RASTER_FILL = 11;
    private static final int CROSS_HATCH = 21;
    private static final int USER_PATTERN = 22;

    /** The logical operation "page and (texture or source)", under which colours mix as inks do. */
    private static final int MERGE = 168;

    private FillCommands() {}

    static void register(CommandTable<PlotterState, Instruction> table) {
        table.on("AC", "Anchor Corner", FillCommands::anchorCorner);
        table.on("FT", "Fill Type", FillCommands::fillType);
        table.on("MC", "Merge Control", FillCommands::mergeControl);
        table.on("PP", "Pixel Placement", (gl, in) -> gl.fills.gridCentred = in.isOn(false));
        table.on("RF", "Raster Fill Definition", FillCommands::rasterFill);
        table.on("SV", "Screened Vectors", FillCommands::screenedVectors);
        table.on("TR", "Transparency Mode", (gl, in) -> gl.fills.transparent = in.isOn(true));
    }

    private static void anchorCorner(PlotterState gl, Instruction in) {
        Transform units = in.hasNumber() ? gl.coordinates.fromUser() : Transform.IDENTITY;
        double x = in.real(0);
        double y = in.real(0);
        PlotterPen.requireInRange(units.x(x, y), units.y(x, y));
        gl.fills.anchorX = units.x(x, y);
        gl.fills.anchorY = units.y(x, y);
    }

    private static void fillType(PlotterState gl, Instruction in) {
        if (!in.hasNumber()) {
            gl.fills.lastAreas.clear();
        }
        int type = in.integer(1);
        FillPattern last = gl.fills.lastAreas.get(type);
        gl.fills.areas = switch (type) {
            case 1, 2 -> FillPattern.SOLID;
            case 3, 4 -> hatch(gl, in, type == 4, last);
            case SHADE, RASTER_FILL, CROSS_HATCH, USER_PATTERN -> pattern(gl, in, type, last);
            default -> throw new CommandException("there is no fill type " + type);
        };
        gl.fills.lastAreas.put(type, gl.fills.areas);
    }

    private static void screenedVectors(PlotterState gl, Instruction in) {
        int type = in.integer(0);
        FillPattern last = gl.fills.lastLines.get(type);
        gl.fills.lines = switch (type) {
            case 0 -> FillPattern.SOLID;
            case 1, 2 -> pattern(gl, in, type == 1 ? SHADE : RASTER_FILL, last);
            case CROSS_HATCH, USER_PATTERN -> pattern(gl, in, type, last);
            default -> throw new CommandException("there is no screen type " + type);
        };
        gl.fills.lastLines.put(type, gl.fills.lines);
    }

    private static FillPattern hatch(PlotterState gl, Instruction in, boolean crossed, @Nullable FillPattern last) {
        FillPattern.Hatch before =
                last instanceof FillPattern.Hatch hatch ? hatch : new FillPattern.Hatch(0, false, 0, crossed);
        if (!in.hasNumber()) {
            return before;
        }
        double spacing = in.real();
        if (spacing < 0) {
            throw new CommandException("the spacing cannot be negative");
        }
        return new FillPattern.Hatch(spacing, gl.coordinates.isScaled(), in.clamped(before.angle()), crossed);
    }

    /** Reads the options of a fill type. An index that RF has not defined is solid, as the manual says. */
    private static FillPattern pattern(PlotterState gl, Instruction in, int type, @Nullable FillPattern last) {
        if (!in.hasNumber() && last != null) {
            return last;
        }
        return switch (type) {
            case SHADE -> new FillPattern.Shade(in.within(0, 100, DEFAULT_SHADE));
            case RASTER_FILL -> new FillPattern.RasterFill(in.within(1, RASTER_FILLS, 1), in.isOn(false));
            case CROSS_HATCH -> new FillPattern.CrossHatch(in.within(1, Pattern.CROSS_HATCHES, 1));
            default -> downloaded(gl, in.within(0, Short.MAX_VALUE, 0));
        };
    }

    private static FillPattern downloaded(PlotterState gl, int id) {
        if (gl.host.userPattern(id, Colors.BLACK, Transform.IDENTITY) == null) {
            gl.report(HpglCode.MISSING_PATTERN, "pattern " + id + " has not been downloaded; solid ink is used");
        }
        return new FillPattern.Downloaded(id);
    }

    private static void mergeControl(PlotterState gl, Instruction in) {
        int usual = in.isOn(false) ? MERGE : Paint.NORMAL;
        gl.host.setLogicalOperation(in.within(0, 255, usual));
    }

    private static void rasterFill(PlotterState gl, Instruction in) {
        if (!in.hasNumber()) {
            gl.fills.patterns.clear();
            return;
        }
        int index = in.within(1, RASTER_FILLS);
        if (!in.hasNumber()) {
            gl.fills.patterns.remove(index);
            return;
        }
        int width = in.within(1, MAX_CELL_SIDE);
        int height = in.within(1, MAX_CELL_SIDE);
        gl.job.settings().limits().check(Limit.IMAGE_SIDE, Math.max(width, height));
        byte[] dots = new byte[width * height];
        for (int i = 0; i < dots.length && in.hasNumber(); i++) {
            dots[i] = (byte) Math.min(0xFF, in.within(0, Integer.MAX_VALUE));
        }
        gl.fills.patterns.put(index, new RasterPattern(width, height, dots));
    }
}

package dev.platen.pcl.internal;

import dev.platen.hp.internal.syntax.Command;
import dev.platen.page.Box;
import dev.platen.page.Paint;
import dev.platen.page.Units;

/** Rectangular area fills (chapter 14). */
final class RectangleCommands {
    private static final int CURRENT_PATTERN = 5;

    private RectangleCommands() {}

    static void register(CommandTable table) {
        table.on(
                "*c#A",
                "Horizontal Rectangle Size (PCL Units)",
                (pcl, width) -> pcl.env.rectangleWidth = pcl.env.units(width.magnitude()));
        table.on(
                "*c#H",
                "Horizontal Rectangle Size (Decipoints)",
                (pcl, width) -> pcl.env.rectangleWidth = wholeDots(pcl, width));
        table.on(
                "*c#B",
                "Vertical Rectangle Size (PCL Units)",
                (pcl, height) -> pcl.env.rectangleHeight = pcl.env.units(height.magnitude()));
        table.on(
                "*c#V",
                "Vertical Rectangle Size (Decipoints)",
                (pcl, height) -> pcl.env.rectangleHeight = wholeDots(pcl, height));
        table.on("*c#P", "Fill Rectangular Area", RectangleCommands::fill);
    }

    /** The printer rounds decipoints up to its own dots. */
    private static double wholeDots(Printer pcl, Command decipoints) {
        double dot = pcl.defaults.resolution() > 0 ? Units.dot(pcl.defaults.resolution()) : Environment.DOT;
        return Math.ceil(Math.abs(decipoints.value()) * Environment.DECIPOINT / dot - Carriage.TOLERANCE) * dot;
    }

    /** Unlike text, a fill leaves the cursor where it was and ignores the margins. */
    private static void fill(Printer pcl, Command command) {
        Environment env = pcl.env;
        boolean current = command.magnitude() == CURRENT_PATTERN;
        FillType type = current ? env.currentPattern : FillType.of(command.magnitude());
        int id = current ? env.currentPatternId : env.patternId;
        Paint paint = pcl.ink.fillPaint(type, id);
        if (paint == null && !current) {
            pcl.ink.reportMissing(PclCode.MISSING_FILL, type, id, command.offset(), "the rectangle is skipped");
            return;
        }
        double x = pcl.cursor.x();
        double y = pcl.cursor.y();
        Box area = new Box(
                x,
                y,
                Math.min(x + env.rectangleWidth, env.page().width()),
                Math.min(y + env.rectangleHeight, env.page().height()));
        pcl.underline.draw();
        pcl.device.fill(area, paint == null ? pcl.device.paint() : paint);
    }
}

package dev.platen.pcl.internal.command;

import dev.platen.hp.internal.syntax.Command;
import dev.platen.page.Box;
import dev.platen.page.Paint;
import dev.platen.page.Units;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.FillType;
import dev.platen.pcl.internal.state.PclCode;
import dev.platen.spi.CommandTable;

/** Rectangular area fills (chapter 14). */
final class RectangleCommands {
    private static final int CURRENT_PATTERN = 5;

    private RectangleCommands() {}

    static void register(CommandTable<PclState, Command> table) {
        table.on(
                "*c#A",
                "Horizontal Rectangle Size (PCL Units)",
                (pcl, width) -> pcl.env().rectangleWidth = pcl.env().units(width.magnitude()));
        table.on(
                "*c#H",
                "Horizontal Rectangle Size (Decipoints)",
                (pcl, width) -> pcl.env().rectangleWidth = wholeDots(pcl, width));
        table.on(
                "*c#B",
                "Vertical Rectangle Size (PCL Units)",
                (pcl, height) -> pcl.env().rectangleHeight = pcl.env().units(height.magnitude()));
        table.on(
                "*c#V",
                "Vertical Rectangle Size (Decipoints)",
                (pcl, height) -> pcl.env().rectangleHeight = wholeDots(pcl, height));
        table.on("*c#P", "Fill Rectangular Area", RectangleCommands::fill);
    }

    /** The printer rounds decipoints up to its own dots. */
    private static double wholeDots(PclState pcl, Command size) {
        int resolution = pcl.context.defaults.resolution();
        double dot = resolution > 0 ? Units.dot(resolution) : Environment.DOT;
        return Math.ceil(size.decipoints() / dot - Environment.TOLERANCE) * dot;
    }

    /** Unlike text, a fill leaves the cursor where it was and ignores the margins. */
    private static void fill(PclState pcl, Command command) {
        Environment env = pcl.env();
        boolean current = command.magnitude() == CURRENT_PATTERN;
        FillType type = current ? env.currentPattern : FillType.of(command.magnitude());
        int id = current ? env.currentPatternId : env.patternId;
        Paint paint = pcl.printModel.fillPaint(type, id);
        if (paint == null && !current) {
            pcl.printModel.reportMissing(PclCode.MISSING_FILL, type, id, "the rectangle is skipped");
            return;
        }
        Box asked = Box.sized(pcl.cursor.x(), pcl.cursor.y(), env.rectangleWidth, env.rectangleHeight);
        Box area = asked.intersection(new Box(0, 0, env.page.width(), env.page.height()));
        pcl.underline.draw();
        pcl.context.device.fill(area, paint == null ? pcl.context.device.paint() : paint);
    }
}

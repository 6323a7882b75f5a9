package dev.platen.pcl.internal.command;

import dev.platen.hp.internal.syntax.Command;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.spi.CommandTable;

/** Cursor positioning (chapter 6). A value with a sign moves from where the cursor is. */
final class CursorCommands {
    private static final double HUNDREDTHS = 100;

    private CursorCommands() {}

    static void register(CommandTable<PclState, Command> table) {
        table.on(
                "&a#C",
                "Horizontal Cursor Position (Columns)",
                (pcl, columns) -> moveAcross(pcl, columns, twoDecimals(columns) * pcl.fonts.hmi()));
        table.on(
                "&a#H",
                "Horizontal Cursor Position (Decipoints)",
                (pcl, x) -> moveAcross(pcl, x, x.value() * Environment.DECIPOINT));
        table.on(
                "*p#X",
                "Horizontal Cursor Position (PCL Units)",
                (pcl, x) -> moveAcross(pcl, x, pcl.env().units(x.value())));
        table.on("&a#R", "Vertical Cursor Position (Rows)", CursorCommands::moveToRow);
        table.on(
                "&a#V",
                "Vertical Cursor Position (Decipoints)",
                (pcl, y) -> moveDown(pcl, y, y.value() * Environment.DECIPOINT));
        table.on(
                "*p#Y",
                "Vertical Cursor Position (PCL Units)",
                (pcl, y) -> moveDown(pcl, y, pcl.env().units(y.value())));
        table.on("=", "Half-Line Feed", (pcl, none) -> pcl.page.feed(0.5));
        table.on("&k#G", "Line Termination", (pcl, mode) -> pcl.env().lineTermination = mode.within(0, 3));
        table.on("&f#S", "Push/Pop Cursor Position", CursorCommands::pushOrPop);
        table.accept("&a#N", "Negative Motion");
    }

    private static double twoDecimals(Command command) {
        double value = command.value();
        return Math.copySign(Math.floor(Math.abs(value) * HUNDREDTHS + Environment.TOLERANCE) / HUNDREDTHS, value);
    }

    /** Without a sign, from the left edge of the logical page and not from the margin. */
    private static void moveAcross(PclState pcl, Command command, double distance) {
        pcl.cursor.moveToX((command.isSigned() ? pcl.cursor.x() : 0) + distance);
    }

    private static void moveDown(PclState pcl, Command command, double distance) {
        pcl.cursor.moveToY(
                (command.isSigned() ? pcl.cursor.y() : pcl.env().margins.top()) + distance);
    }

    /** Alone among the moves, a relative one by rows carries on to the next page. */
    private static void moveToRow(PclState pcl, Command command) {
        if (!command.isSigned()) {
            pcl.cursor.moveToY(pcl.cursor.baseline(command.value()));
            return;
        }
        double y = pcl.cursor.y() + command.value() * pcl.context.lineHeight();
        double pageHeight = pcl.env().page.height();
        if (y > pageHeight + Environment.TOLERANCE) {
            pcl.page.eject();
            y -= pageHeight;
        }
        pcl.cursor.moveToY(y);
    }

    private static void pushOrPop(PclState pcl, Command command) {
        if (command.within(0, 1) == 0) {
            pcl.cursor.push();
        } else {
            pcl.cursor.pop();
        }
    }
}

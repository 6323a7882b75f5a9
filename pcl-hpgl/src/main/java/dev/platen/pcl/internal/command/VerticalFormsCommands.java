package dev.platen.pcl.internal.command;

import dev.platen.Limit;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.page.Box;
import dev.platen.page.Units;
import dev.platen.pcl.internal.state.ChannelTable;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.LogicalPage;
import dev.platen.pcl.internal.state.PclCode;
import dev.platen.pcl.internal.state.UserDefaults;
import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;
import java.util.OptionalInt;

/** Vertical forms control (VFC), with which the line matrix printers of PCL-II skip to set lines of a form. */
final class VerticalFormsCommands {
    /** Not in the table: it goes to the top of the next page, unless the paper is at the top of one. */
    private static final int TOP_OF_PAGE = 0;

    /** The manual allows a table of 255 bytes. */
    private static final int MAX_LOADED_LINES = 127;

    /** The finest line spacing, which bounds the standard table where a job has set a VMI of almost nothing. */
    private static final double MIN_LINE_HEIGHT = Units.INCH / 48;

    private VerticalFormsCommands() {}

    static void register(CommandTable<PclState, Command> table) {
        table.on("&l#V", "Select VFC Channel", VerticalFormsCommands::skip);
        table.on("&l#W", "Load VFC Table", VerticalFormsCommands::load);
    }

    private static void skip(PclState pcl, Command command) {
        int channel = command.within(TOP_OF_PAGE, ChannelTable.CHANNELS);
        pcl.env().formsControl = Environment.FormsControl.USED;
        double lineHeight = lineHeight(pcl);
        int line = wholeLines(pcl.cursor.y() - pcl.cursor.baseline(0), lineHeight);
        if ((pcl.env().lineTermination & UserDefaults.FEED_RETURNS) != 0) {
            pcl.cursor.toMargin();
        }
        if (channel == TOP_OF_PAGE) {
            if (line > 0 || pcl.context.isMarked()) {
                pcl.page.eject();
            }
            pcl.cursor.toFirstLine();
            return;
        }
        ChannelTable table = pcl.env().channels != null ? pcl.env().channels : standardTable(pcl.env(), lineHeight);
        OptionalInt first = table.firstStop(channel, 0);
        OptionalInt below = table.firstStop(channel, line + 1);
        if (first.isEmpty()) {
            pcl.context.report(PclCode.INVALID_PARAMETER, "VFC channel " + channel + " has no stop; one line is fed");
            pcl.page.feed(1);
            return;
        }
        if (below.isEmpty()) {
            pcl.page.eject();
        }
        pcl.cursor.moveToY(pcl.cursor.baseline(below.orElse(first.getAsInt())));
    }

    private static ChannelTable standardTable(Environment env, double lineHeight) {
        int textLines = Math.max(1, wholeLines(env.margins.height(), lineHeight));
        int pageLines = wholeLines(env.page.height() - env.margins.top(), lineHeight);
        return new ChannelTable.Standard(textLines, Math.max(textLines, pageLines));
    }

    /** The form becomes the page: it is as long as the table, and its text ends at the first line of channel 2. */
    private static void load(PclState pcl, Command command) {
        ChannelTable table = ChannelTable.Loaded.of(pcl.data(command, Limit.PAGE_MEMORY));
        if (table.lines() > MAX_LOADED_LINES) {
            throw new CommandException("the table may have at most " + MAX_LOADED_LINES + " lines");
        }
        double lineHeight = lineHeight(pcl);
        int lastLine = table.firstStop(ChannelTable.BOTTOM_OF_FORM, 0).orElse(table.lines() - 1);
        LogicalPage form = pcl.env().page.withPaperLength(table.lines() * lineHeight);
        Box before = pcl.env().margins;
        pcl.page.changeTo(form);
        pcl.env().margins = new Box(before.left(), 0, before.right(), (lastLine + 1) * lineHeight);
        pcl.env().channels = table;
        pcl.env().formsControl = Environment.FormsControl.USED;
        pcl.cursor.startFloating();
    }

    private static double lineHeight(PclState pcl) {
        return Math.max(MIN_LINE_HEIGHT, pcl.context.lineHeight());
    }

    private static int wholeLines(double length, double lineHeight) {
        return (int) Math.floor(length / lineHeight + Environment.TOLERANCE);
    }
}

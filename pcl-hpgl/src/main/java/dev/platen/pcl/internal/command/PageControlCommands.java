package dev.platen.pcl.internal.command;

import dev.platen.Limit;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.page.Box;
import dev.platen.page.Rotation;
import dev.platen.page.Units;
import dev.platen.pcl.internal.layout.PageLayout;
import dev.platen.pcl.internal.state.Environment;
import dev.platen.pcl.internal.state.LogicalPage;
import dev.platen.pcl.internal.state.PageSize;
import dev.platen.pcl.internal.state.PclCode;
import dev.platen.spi.CommandException;
import dev.platen.spi.CommandTable;
import java.nio.ByteBuffer;

/** Page control (chapter 5): the paper, its margins, and the spacing of columns and lines. */
final class PageControlCommands {
    private static final int QUARTER_TURN = 90;
    private static final int LINE_STEPS_PER_INCH = 48;
    private static final int COLUMN_STEPS_PER_INCH = 120;
    private static final int SHORT_DEFINITION_BYTES = 4;
    private static final int FULL_DEFINITION_BYTES = 10;

    private PageControlCommands() {}

    static void register(CommandTable<PclState, Command> table) {
        table.on("&l#A", "Page Size", PageControlCommands::pageSize);
        table.on(
                "&f#I",
                "Custom Paper Width",
                (pcl, width) -> setCustomSize(pcl, width.decipoints(), pcl.env().customLength));
        table.on(
                "&f#J",
                "Custom Paper Length",
                (pcl, length) -> setCustomSize(pcl, pcl.env().customWidth, length.decipoints()));
        table.on("&l#P", "Page Length", PageControlCommands::pageLength);
        table.on("&l#H", "Paper Source", (pcl, source) -> pcl.page.startSheet());
        table.on("&l#M", "Media Type", (pcl, type) -> pcl.page.startSheet());
        table.on("&l#O", "Logical Page Orientation", PageControlCommands::orientation);
        table.on("&a#W", "Define Logical Page", PageControlCommands::defineLogicalPage);
        table.on("&a#P", "Print Direction", PageControlCommands::printDirection);
        table.on("&a#L", "Left Margin", PageControlCommands::leftMargin);
        table.on("&a#M", "Right Margin", PageControlCommands::rightMargin);
        table.on(
                "9",
                "Clear Horizontal Margins",
                (pcl, none) -> setSides(pcl.env(), 0, pcl.env().page.width()));
        table.on("&l#E", "Top Margin", PageControlCommands::topMargin);
        table.on("&l#F", "Text Length", PageControlCommands::textLength);
        table.on("&l#L", "Perforation Skip", (pcl, on) -> pcl.env().perforationSkip = on.isOne());
        table.on(
                "&k#H",
                "Horizontal Motion Index",
                (pcl, steps) -> pcl.fonts.setHmi(Math.abs(steps.value()) * Units.INCH / COLUMN_STEPS_PER_INCH));
        table.on(
                "&l#C",
                "Vertical Motion Index",
                (pcl, steps) -> setVmi(pcl, Math.abs(steps.value()) * Units.INCH / LINE_STEPS_PER_INCH));
        table.on("&l#D", "Line Spacing", PageControlCommands::lineSpacing);
    }

    /** Drivers give the custom size before or after they choose it. A page that has been begun keeps its paper. */
    private static void setCustomSize(PclState pcl, double width, double length) {
        pcl.env().customWidth = width;
        pcl.env().customLength = length;
        PageSize size = pcl.env().customSize();
        if (size != null && pcl.env().customPaper && !pcl.context.isMarked()) {
            pcl.page.setSize(size);
            pcl.env().paperChosen = true;
        }
    }

    /** A size that the printer does not have still starts a page, on the same paper. */
    private static void pageSize(PclState pcl, Command command) {
        boolean custom = command.magnitude() == PageSize.CUSTOM;
        PageSize size = custom ? pcl.env().customSize() : PageSize.of(command.magnitude());
        if (size == null && !custom && command.magnitude() != 0) {
            pcl.context.report(
                    PclCode.INVALID_PARAMETER, command.text() + " names no known page size; the paper stays as it is");
        }
        pcl.page.setSize(size == null ? pcl.env().page.size() : size);
        pcl.env().customPaper = custom;
        pcl.env().paperChosen |= size != null;
    }

    /** The forerunner of Page Size. It matters only when the lines need longer paper. */
    private static void pageLength(PclState pcl, Command command) {
        double length = command.magnitude() * pcl.context.lineHeight();
        if (length > pcl.env().page.area().height() + Environment.TOLERANCE) {
            boolean landscape = pcl.env().page.orientation().swapsAxes();
            PageSize longer = PageSize.withLength(length - Environment.TOLERANCE);
            if (longer == null || landscape) {
                throw doesNotFit();
            }
            pcl.page.setSize(longer);
        }
    }

    private static void orientation(PclState pcl, Command command) {
        Rotation orientation = Rotation.ofDegrees(-QUARTER_TURN * command.within(0, 3));
        if (orientation != pcl.env().page.orientation()) {
            pcl.page.changeTo(LogicalPage.of(pcl.env().page.size(), orientation));
            pcl.layout.resetLineHeight();
            pcl.fonts.resetHmi();
            pcl.cursor.home();
        }
    }

    /** Left and top offset, then optionally orientation, a spare byte, width and height; lengths in decipoints. */
    private static void defineLogicalPage(PclState pcl, Command command) {
        ByteBuffer data = ByteBuffer.wrap(pcl.data(command, Limit.PAGE_MEMORY));
        LogicalPage page = pcl.env().page;
        boolean whole = data.limit() >= FULL_DEFINITION_BYTES;
        if (data.limit() < SHORT_DEFINITION_BYTES || (whole && (data.getChar(6) == 0 || data.getChar(8) == 0))) {
            throw new CommandException("the data describes no logical page");
        }
        Box area = Box.sized(
                data.getShort(0) * Environment.DECIPOINT,
                data.getShort(2) * Environment.DECIPOINT,
                whole ? data.getChar(6) * Environment.DECIPOINT : page.area().width(),
                whole ? data.getChar(8) * Environment.DECIPOINT : page.area().height());
        Rotation orientation = whole ? Rotation.ofDegrees(-QUARTER_TURN * data.get(4)) : page.orientation();
        pcl.page.changeTo(new LogicalPage(page.size(), orientation, area, Rotation.NONE));
    }

    private static void printDirection(PclState pcl, Command command) {
        int degrees = command.within(0, 3 * QUARTER_TURN);
        if (degrees % QUARTER_TURN != 0) {
            throw new CommandException("the value must be 0, 90, 180 or 270");
        }
        pcl.cursor.setDirection(Rotation.ofDegrees(-degrees));
    }

    private static void leftMargin(PclState pcl, Command command) {
        double left = command.magnitude() * pcl.fonts.hmi();
        if (left >= pcl.env().margins.right()) {
            throw doesNotFit();
        }
        setSides(pcl.env(), left, pcl.env().margins.right());
        pcl.cursor.placeX(Math.max(left, pcl.cursor.x()));
    }

    /** The margin is the right edge of the column. */
    private static void rightMargin(PclState pcl, Command command) {
        double right = Math.min(
                (command.magnitude() + 1.0) * pcl.fonts.hmi(), pcl.env().page.width());
        if (right <= pcl.env().margins.left()) {
            throw doesNotFit();
        }
        setSides(pcl.env(), pcl.env().margins.left(), right);
        pcl.cursor.placeX(Math.min(right, pcl.cursor.x()));
    }

    private static void setSides(Environment env, double left, double right) {
        env.margins = new Box(left, env.margins.top(), right, env.margins.bottom());
    }

    private static void topMargin(PclState pcl, Command command) {
        double top = command.magnitude() * pcl.context.lineHeight();
        if (top > pcl.env().page.height()) {
            throw doesNotFit();
        } else if (pcl.context.lineHeight() > 0) {
            setEnds(pcl.env(), top, defaultBottom(pcl, top));
            pcl.cursor.topMarginMoved();
        }
    }

    private static void textLength(PclState pcl, Command command) {
        double top = pcl.env().margins.top();
        double length = command.magnitude() * pcl.context.lineHeight();
        if (top + length > pcl.env().page.height() + Environment.TOLERANCE) {
            throw doesNotFit();
        }
        setEnds(pcl.env(), top, length > 0 ? top + length : defaultBottom(pcl, top));
    }

    private static double defaultBottom(PclState pcl, double top) {
        return Math.max(top, pcl.env().page.height() - PageLayout.DEFAULT_MARGIN);
    }

    private static void setEnds(Environment env, double top, double bottom) {
        env.margins = new Box(env.margins.left(), top, env.margins.right(), bottom);
        env.channels = null;
    }

    private static void lineSpacing(PclState pcl, Command command) {
        int linesPerInch = command.magnitude() == 0 ? 12 : command.magnitude();
        if (LINE_STEPS_PER_INCH % linesPerInch != 0) {
            throw new CommandException("the lines per inch must divide 48");
        }
        setVmi(pcl, Units.INCH / linesPerInch);
    }

    private static void setVmi(PclState pcl, double vmi) {
        if (vmi > pcl.env().page.height()) {
            throw doesNotFit();
        }
        pcl.cursor.setLineHeight(vmi);
    }

    private static CommandException doesNotFit() {
        return new CommandException(PclCode.DOES_NOT_FIT, "it does not fit the page");
    }
}

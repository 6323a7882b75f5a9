package dev.platen.pcl.internal;

import dev.platen.Limit;
import dev.platen.hp.internal.syntax.Command;
import dev.platen.page.Box;
import dev.platen.page.Rotation;
import dev.platen.page.Units;
import dev.platen.pcl.internal.layout.LogicalPage;
import dev.platen.pcl.internal.layout.PageSize;
import dev.platen.spi.CommandException;
import java.nio.ByteBuffer;

/** Page control (chapter 5): the paper, its margins, and the spacing of columns and lines. */
final class PageControlCommands {
    private static final int QUARTER_TURN = 90;
    private static final int LINE_STEPS_PER_INCH = 48;
    private static final int COLUMN_STEPS_PER_INCH = 120;
    private static final int LOGICAL_PAGE_OFFSETS = 4;
    private static final int LOGICAL_PAGE_DEFINITION = 10;

    private PageControlCommands() {}

    static void register(CommandTable table) {
        table.on("&l#A", "Page Size", PageControlCommands::pageSize);
        table.on(
                "&f#I",
                "Custom Paper Width",
                (pcl, width) -> setCustomSize(pcl, decipoints(width), pcl.env.customLength));
        table.on(
                "&f#J",
                "Custom Paper Length",
                (pcl, length) -> setCustomSize(pcl, pcl.env.customWidth, decipoints(length)));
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
                (pcl, none) -> setSides(pcl, 0, pcl.env.page().width()));
        table.on("&l#E", "Top Margin", PageControlCommands::topMargin);
        table.on("&l#F", "Text Length", PageControlCommands::textLength);
        table.on("&l#L", "Perforation Skip", (pcl, on) -> pcl.env.perforationSkip = on.within(0, 1) == 1);
        table.on(
                "&k#H",
                "Horizontal Motion Index",
                (pcl, steps) -> pcl.fonts.setHmi(Math.abs(steps.value()) * Units.INCH / COLUMN_STEPS_PER_INCH));
        table.on(
                "&l#C",
                "Vertical Motion Index",
                (pcl, steps) -> setVmi(pcl, steps, Math.abs(steps.value()) * Units.INCH / LINE_STEPS_PER_INCH));
        table.on("&l#D", "Line Spacing", PageControlCommands::lineSpacing);
    }

    private static double decipoints(Command command) {
        return Math.abs(command.value()) * Environment.DECIPOINT;
    }

    /** Drivers give the custom size before or after they choose it. A page that has been begun keeps its paper. */
    private static void setCustomSize(Printer pcl, double width, double length) {
        pcl.env.customWidth = width;
        pcl.env.customLength = length;
        PageSize size = pcl.env.customSize();
        if (size != null && pcl.env.customPaper && !pcl.page.isMarked()) {
            pcl.page.setSize(size);
        }
    }

    /** A size that the printer does not have still starts a page, on the same paper. */
    private static void pageSize(Printer pcl, Command command) {
        boolean custom = command.magnitude() == PageSize.CUSTOM;
        PageSize size = custom ? pcl.env.customSize() : PageSize.of(command.magnitude());
        if (size == null && !custom && command.magnitude() != 0) {
            pcl.report(
                    PclCode.INVALID_PARAMETER,
                    command.offset(),
                    command.text() + " names no known page size; the paper stays as it is");
        }
        pcl.page.setSize(size == null ? pcl.env.page().size() : size);
        pcl.env.customPaper = custom;
        pcl.env.linePrinterPaper = LinePrinterPaper.Wish.REFUSED;
    }

    /** The forerunner of Page Size. It matters only when the lines need longer paper. */
    private static void pageLength(Printer pcl, Command command) {
        double length = command.magnitude() * pcl.device.grid().lineHeight();
        if (length > pcl.env.page().area().height() + Carriage.TOLERANCE) {
            PageSize longer = PageSize.withLength(length - Carriage.TOLERANCE);
            if (longer == null || pcl.env.page().orientation().swapsAxes()) {
                doesNotFit(pcl, command);
            } else {
                pcl.page.setSize(longer);
            }
        }
    }

    private static void orientation(Printer pcl, Command command) {
        Rotation orientation = Rotation.ofDegrees(-QUARTER_TURN * command.within(0, 3));
        if (orientation != pcl.env.page().orientation()) {
            pcl.page.changeTo(LogicalPage.of(pcl.env.page().size(), orientation));
            pcl.page.resetLineHeight();
            pcl.fonts.resetHmi();
            pcl.cursor.home();
        }
    }

    /** Left and top offset, then optionally orientation, a spare byte, width and height; lengths in decipoints. */
    private static void defineLogicalPage(Printer pcl, Command command) {
        ByteBuffer data = ByteBuffer.wrap(command.data(pcl.limits, Limit.PAGE_MEMORY));
        LogicalPage page = pcl.env.page();
        boolean whole = data.limit() >= LOGICAL_PAGE_DEFINITION;
        if (data.limit() < LOGICAL_PAGE_OFFSETS || (whole && (data.getChar(6) == 0 || data.getChar(8) == 0))) {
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

    private static void printDirection(Printer pcl, Command command) {
        int degrees = command.within(0, 3 * QUARTER_TURN);
        if (degrees % QUARTER_TURN != 0) {
            throw new CommandException("the value must be 0, 90, 180 or 270");
        }
        pcl.page.setDirection(Rotation.ofDegrees(-degrees));
    }

    private static void leftMargin(Printer pcl, Command command) {
        double left = command.magnitude() * pcl.fonts.hmi();
        if (left >= pcl.env.margins.right()) {
            doesNotFit(pcl, command);
        } else {
            setSides(pcl, left, pcl.env.margins.right());
            pcl.cursor.placeX(Math.max(left, pcl.cursor.x()));
        }
    }

    /** The margin is the right edge of the column. */
    private static void rightMargin(Printer pcl, Command command) {
        double right = Math.min(
                (command.magnitude() + 1.0) * pcl.fonts.hmi(), pcl.env.page().width());
        if (right <= pcl.env.margins.left()) {
            doesNotFit(pcl, command);
        } else {
            setSides(pcl, pcl.env.margins.left(), right);
            pcl.cursor.placeX(Math.min(right, pcl.cursor.x()));
        }
    }

    private static void setSides(Printer pcl, double left, double right) {
        pcl.env.margins = new Box(left, pcl.env.margins.top(), right, pcl.env.margins.bottom());
    }

    private static void topMargin(Printer pcl, Command command) {
        double top = command.magnitude() * pcl.device.grid().lineHeight();
        if (top > pcl.env.page().height()) {
            doesNotFit(pcl, command);
        } else if (pcl.device.grid().lineHeight() > 0) {
            setEnds(pcl, top, defaultBottom(pcl, top));
            pcl.cursor.topMarginMoved();
        }
    }

    private static void textLength(Printer pcl, Command command) {
        double top = pcl.env.margins.top();
        double length = command.magnitude() * pcl.device.grid().lineHeight();
        if (top + length > pcl.env.page().height() + Carriage.TOLERANCE) {
            doesNotFit(pcl, command);
        } else {
            setEnds(pcl, top, length > 0 ? top + length : defaultBottom(pcl, top));
        }
    }

    private static double defaultBottom(Printer pcl, double top) {
        return Math.max(top, pcl.env.page().height() - PageControl.DEFAULT_MARGIN);
    }

    private static void setEnds(Printer pcl, double top, double bottom) {
        pcl.env.margins = new Box(pcl.env.margins.left(), top, pcl.env.margins.right(), bottom);
        pcl.env.channels = null;
    }

    private static void lineSpacing(Printer pcl, Command command) {
        int linesPerInch = command.magnitude() == 0 ? 12 : command.magnitude();
        if (LINE_STEPS_PER_INCH % linesPerInch != 0) {
            throw new CommandException("the lines per inch must divide 48");
        }
        setVmi(pcl, command, Units.INCH / linesPerInch);
    }

    private static void setVmi(Printer pcl, Command command, double vmi) {
        if (vmi > pcl.env.page().height()) {
            doesNotFit(pcl, command);
        } else {
            pcl.cursor.setLineHeight(vmi);
        }
    }

    private static void doesNotFit(Printer pcl, Command command) {
        pcl.report(PclCode.DOES_NOT_FIT, command.offset(), command.text() + " does not fit the page; command ignored");
    }
}

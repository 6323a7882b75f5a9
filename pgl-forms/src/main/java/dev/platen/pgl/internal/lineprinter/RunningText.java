package dev.platen.pgl.internal.lineprinter;

import static dev.platen.pgl.internal.form.PageFormat.ROUNDING;

import dev.platen.device.Cursor;
import dev.platen.device.Device;
import dev.platen.device.FontGrid;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.pgl.internal.form.Edge;
import dev.platen.pgl.internal.form.PageFormat;
import dev.platen.pgl.internal.form.PanelOption;
import dev.platen.pgl.internal.form.Stock;
import dev.platen.pgl.internal.form.TextPainter;
import dev.platen.pgl.internal.state.Memory;
import dev.platen.pgl.internal.state.Panel;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.pgl.internal.text.CharacterSet;
import dev.platen.pgl.internal.text.Encoding;
import dev.platen.pgl.internal.text.FontFinder;
import dev.platen.pgl.internal.text.TextFont;
import dev.platen.pgl.internal.text.TextSize;

/**
 * Prints the text that stands outside commands, on plain paper or over a form. The device's cursor is at the top of
 * the current line. A line is held back until it ends, because its tallest text decides where its baseline lies.
 */
public final class RunningText {
    /** The room below the baseline of expanded text, in capital heights. */
    private static final double DESCENT = 0.35;

    // No printer takes a form that is shorter than a line or longer than this.
    private static final double MIN_FORM_LENGTH = Units.INCH / 6;
    private static final double MAX_FORM_LENGTH = 24 * Units.INCH;

    private final Device device;
    private final Cursor cursor;
    private final Panel panel;
    private final Memory memory;
    private final FontFinder fonts;
    private final Reporter reporter;
    private final PendingLine line;

    private RunningStyle style;
    public Surface surface;

    /** The height of the tallest capital on the line, or 0 if the line has no ink. */
    private double tallest;

    public RunningText(
            Device device, Panel panel, Memory memory, FontFinder fonts, Surface surface, Reporter reporter) {
        this.device = device;
        this.cursor = device.cursor();
        this.panel = panel;
        this.memory = memory;
        this.fonts = fonts;
        this.surface = surface;
        this.reporter = reporter;
        this.line = new PendingLine(device, reporter);
        this.style = new RunningStyle(fonts, reporter);
    }

    public RunningStyle style() {
        return style;
    }

    /** Sets the device up, and starts at the top of a page. */
    public void takeDevice() {
        device.setFrame(Transform.IDENTITY);
        device.setPaint(Paint.BLACK);
        device.setClip(null);
        moveTo(0, 0);
    }

    /** Goes back to the standard font, pitch, spacing and size. */
    public void reset() {
        style = new RunningStyle(fonts, reporter);
    }

    /** The device's grid, set to the style. The style keeps the spacing while another language uses the grid. */
    private FontGrid grid() {
        device.grid().setColumnWidth(style.columnWidth());
        device.grid().setLineHeight(style.lineHeight);
        return device.grid();
    }

    public double x() {
        return cursor.x();
    }

    void setX(double x) {
        cursor.setX(Math.max(0, x));
    }

    public double lineTop() {
        return cursor.y();
    }

    public double lineHeight() {
        return grid().lineHeight();
    }

    public boolean hasInkOnLine() {
        return tallest > 0;
    }

    /** Whether the line has ink, and the cursor has not returned from it. */
    public boolean isPastInk() {
        return hasInkOnLine() && cursor.x() > style.layout.leftMargin;
    }

    /** Ends the line, and goes to the top of another. */
    public void moveTo(double x, double newLineTop) {
        flush();
        tallest = 0;
        cursor.moveTo(x, newLineTop);
    }

    public void carriageReturn() {
        cursor.setX(style.layout.leftMargin);
    }

    public void lineFeed() {
        double grown = tallest > TextSize.STANDARD + ROUNDING ? baseline(tallest) + DESCENT * tallest : 0;
        moveTo(cursor.x(), cursor.y() + Math.max(style.endLine(), grown));
    }

    public void newLine() {
        lineFeed();
        carriageReturn();
    }

    public void formFeed() {
        style.endLine();
        moveTo(style.layout.leftMargin, 0);
        surface.turnPage();
    }

    public void tab() {
        double usual = grid().nextTabStop(cursor.x(), style.layout.leftMargin);
        cursor.setX(style.layout.nextTab(cursor.x(), usual));
    }

    public void backspace() {
        setX(cursor.x() - grid().columnWidth());
    }

    /** The terminator of a command moves no paper, and the blanks that indented the command are forgotten. */
    public void endCommandLine() {
        if (!hasInkOnLine()) {
            carriageReturn();
        }
    }

    /** Turns the page if line feeds have passed its end. That waits until something is put on the next one. */
    public void followPaper() {
        followPaper(TextSize.BASELINE);
    }

    /** The same for something that reaches this far below the top of its line. */
    public void followPaper(double depth) {
        double length = surface.format().length();
        if (!hasInkOnLine()
                && cursor.y() > 0
                && cursor.y() + depth > length - style.layout.perforationSkip + ROUNDING) {
            double x = cursor.x();
            double top = cursor.y() + ROUNDING < length ? 0 : (cursor.y() + ROUNDING) % length - ROUNDING;
            surface.turnPage();
            moveTo(x, Math.max(0, top));
        }
    }

    public void type(String bytes, Encoding encoding, Location location) {
        if (bytes.isBlank() && style.isFixedPitch() && !style.hasRules()) {
            cursor.setX(cursor.x() + bytes.length() * grid().columnWidth());
            return;
        }
        TextFont textFont = style.textFont(panel.has(PanelOption.SLASH_ZERO));
        String text = characters(bytes, encoding, textFont, location);
        double margin = surface.format().rightMargin() + ROUNDING;
        while (panel.has(PanelOption.AUTO_WRAP) && textFont.isFixedPitch()) {
            int room = (int) Math.max(cursor.x() > 0 ? 0 : 1, (margin - cursor.x()) / textFont.usualAdvance());
            if (text.stripTrailing().length() <= room) {
                break;
            }
            put(text.substring(0, room), textFont, margin, location);
            text = text.substring(room);
            newLine();
        }
        put(text, textFont, margin, location);
    }

    /** The paper that is left for something of this height, after turning the page if it has no room for it. */
    double roomFor(double height) {
        followPaper(height);
        return surface.format().length() - cursor.y();
    }

    /** Prints an image with its top at that of the line, and moves past it. */
    void print(BitImage image, Location location) {
        BitImage ink = image.trimmed();
        if (ink != null) {
            double room = roomFor(ink.height());
            PageFormat format = surface.format();
            if (cursor.x() + ink.width() > format.rightMargin() + ink.dotWidth() + ROUNDING) {
                format.reportCut(Edge.RIGHT, "the image", reporter, location);
            } else if (ink.height() > room + ROUNDING) {
                format.reportCut(Edge.BOTTOM, "the image", reporter, location);
            }
            Transform placement = new Transform(ink.dotWidth(), 0, 0, ink.dotHeight(), cursor.x(), cursor.y());
            device.add(new Mark.Image(ink.raster(), placement, Paint.BLACK));
        }
        setX(cursor.x() + image.width());
    }

    /** Sets the length of the pages if a printer would take it, and tells whether it did. */
    public boolean setFormLength(double length) {
        boolean valid = length >= MIN_FORM_LENGTH && length <= MAX_FORM_LENGTH;
        if (valid) {
            panel.setStock(panel.stock().withLength(new Stock.Side(length, true, true)));
        }
        return valid;
    }

    private String characters(String bytes, Encoding encoding, TextFont textFont, Location location) {
        CharacterSet set = style.font.characterSet();
        String text = set.decode(bytes, encoding);
        text = textFont.isOcr() ? text : set.substitute(text, memory.userSets(), reporter, location);
        return panel.has(PanelOption.UPPERCASE) ? TextPainter.capitals(text) : text;
    }

    private void put(String text, TextFont textFont, double margin, Location location) {
        String ink = text.stripTrailing();
        double x = cursor.x();
        double inkWidth = textFont.width(ink);
        if ((!ink.isEmpty() || style.hasRules()) && x < margin) {
            followPaper(baseline(textFont.capHeight()));
            tallest = Math.max(tallest, textFont.capHeight());
            line.addText(x, ink, textFont, style, location);
        }
        if (!ink.isEmpty() && x + inkWidth > margin) {
            surface.format().reportCut(Edge.RIGHT, "the text " + Quote.of(ink.strip()), reporter, location);
        } else if (!ink.isEmpty() && x + ROUNDING < -surface.format().stock().leftMargin()) {
            surface.format().reportCut(Edge.LEFT, "the text " + Quote.of(ink.strip()), reporter, location);
        }
        cursor.setX(x + inkWidth + textFont.width(text.substring(ink.length())));
        line.addRules(x, Math.min(margin, cursor.x()), textFont, style);
        if (line.isFull()) {
            flush();
        }
    }

    private static double baseline(double capHeight) {
        return TextSize.BASELINE * Math.max(1, capHeight / TextSize.STANDARD);
    }

    private void flush() {
        line.print(cursor.y() + baseline(tallest));
    }
}

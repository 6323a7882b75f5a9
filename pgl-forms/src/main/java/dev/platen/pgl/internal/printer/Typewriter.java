package dev.platen.pgl.internal.printer;

import dev.platen.DiagnosticCode;
import dev.platen.device.Cursor;
import dev.platen.device.Device;
import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.page.Paint;
import dev.platen.page.Transform;
import dev.platen.pgl.internal.form.Edge;
import dev.platen.pgl.internal.form.Option;
import dev.platen.pgl.internal.form.PageFormat;
import dev.platen.pgl.internal.form.TextStamp;
import dev.platen.pgl.internal.lineprinter.HeldLine;
import dev.platen.pgl.internal.lineprinter.RunningStyle;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.pgl.internal.text.CharacterSet;
import dev.platen.pgl.internal.text.Encoding;
import dev.platen.pgl.internal.text.Fonts;
import dev.platen.pgl.internal.text.Lettering;
import dev.platen.pgl.internal.text.TextSize;

/**
 * Types running text and overlay text at the device's cursor. A line is held back until it ends, because its tallest
 * text decides where its baseline lies.
 */
final class Typewriter {
    /** The room below the baseline of expanded text, in capital heights. */
    private static final double DESCENT = 0.35;

    private static final double ROUNDING = 1;

    private final Device device;
    private final Cursor cursor;
    private final Panel panel;
    private final Memory memory;
    private final Fonts fonts;
    private final Reporter reporter;
    private final HeldLine line;
    private final Ruler ruler = new Ruler();
    private RunningStyle style;
    private Surface surface;
    private double lineTop;
    private double tallest;

    Typewriter(Device device, Panel panel, Memory memory, Fonts fonts, Surface surface, Reporter reporter) {
        this.device = device;
        this.cursor = device.cursor();
        this.panel = panel;
        this.memory = memory;
        this.fonts = fonts;
        this.surface = surface;
        this.reporter = reporter;
        this.line = new HeldLine(device, reporter);
        this.style = new RunningStyle(fonts, reporter);
    }

    RunningStyle style() {
        return style;
    }

    /** Sets the device up, and starts at the top of a page. */
    void takeDevice() {
        device.setFrame(Transform.IDENTITY);
        device.setPaint(Paint.BLACK);
        device.setClip(null);
        applyStyle();
        moveTo(0, 0);
    }

    /** Goes back to the standard font, pitch, spacing and size. */
    void reset() {
        style = new RunningStyle(fonts, reporter);
    }

    /** Makes the device's grid follow the style. */
    void applyStyle() {
        device.grid().setColumnWidth(style.columnWidth());
        device.grid().setLineHeight(style.lineHeight());
    }

    void setSurface(Surface surface) {
        this.surface = surface;
    }

    PageFormat format() {
        return surface.format();
    }

    double x() {
        return cursor.x();
    }

    double lineTop() {
        return lineTop;
    }

    double lineHeight() {
        return device.grid().lineHeight();
    }

    boolean hasInkOnLine() {
        return tallest > 0;
    }

    /** Whether the line has ink, and the cursor has not returned from it. */
    boolean isPastInk() {
        return hasInkOnLine() && cursor.x() > style.layout().leftMargin();
    }

    /** Ends the line, and goes to the top of another. */
    void moveTo(double x, double newLineTop) {
        flush();
        tallest = 0;
        lineTop = newLineTop;
        cursor.setX(x);
    }

    void carriageReturn() {
        cursor.setX(style.layout().leftMargin());
    }

    void lineFeed() {
        double grown = tallest > TextSize.STANDARD + ROUNDING ? baseline() + DESCENT * tallest : 0;
        moveTo(cursor.x(), lineTop + Math.max(style.endLine(), grown));
        applyStyle();
    }

    void newLine() {
        lineFeed();
        carriageReturn();
    }

    void formFeed() {
        style.endLine();
        applyStyle();
        moveTo(style.layout().leftMargin(), 0);
        surface.turnPage();
    }

    void tab() {
        double usual = device.grid().nextTabStop(cursor.x(), style.layout().leftMargin());
        cursor.setX(style.layout().nextTab(cursor.x(), usual));
    }

    void backspace() {
        cursor.setX(Math.max(0, cursor.x() - device.grid().columnWidth()));
    }

    /** The terminator of a command moves no paper, and the blanks that indented the command are forgotten. */
    void endCommandLine() {
        if (!hasInkOnLine()) {
            carriageReturn();
        }
    }

    /** Turns the page if line feeds have passed its end. That waits until something is put on the next one. */
    void followPaper() {
        followPaper(TextSize.BASELINE);
    }

    /** The same for something that reaches this far below the top of its line. */
    void followPaper(double depth) {
        double length = surface.format().length();
        if (!hasInkOnLine()
                && lineTop > 0
                && lineTop + depth > length - style.layout().perforationSkip() + ROUNDING) {
            double x = cursor.x();
            double top = lineTop + ROUNDING < length ? 0 : (lineTop + ROUNDING) % length - ROUNDING;
            surface.turnPage();
            moveTo(x, Math.max(0, top));
        }
    }

    void type(String bytes, Encoding encoding, Location location) {
        if (bytes.isBlank() && style.isFixedPitch() && !HeldLine.hasRules(style)) {
            cursor.setX(cursor.x() + bytes.length() * device.grid().columnWidth());
            return;
        }
        Lettering lettering = style.lettering(panel.has(Option.SLASH_ZERO));
        String text = characters(bytes, encoding, lettering, location);
        double margin = surface.format().rightMargin() + ROUNDING;
        while (panel.has(Option.AUTO_WRAP) && lettering.isFixedPitch()) {
            int room = (int) Math.max(cursor.x() > 0 ? 0 : 1, (margin - cursor.x()) / lettering.usualAdvance());
            if (text.stripTrailing().length() <= room) {
                break;
            }
            put(text.substring(0, room), lettering, margin, location);
            text = text.substring(room);
            newLine();
        }
        put(text, lettering, margin, location);
    }

    private String characters(String bytes, Encoding encoding, Lettering lettering, Location location) {
        CharacterSet set = style.font().characterSet();
        String text = set.decode(bytes, encoding);
        text = lettering.isOcr() ? text : set.substitute(text, memory.userSets(), reporter, location);
        return panel.has(Option.UPPERCASE) ? TextStamp.capitals(text) : text;
    }

    private void put(String text, Lettering lettering, double margin, Location location) {
        String ink = text.stripTrailing();
        double x = cursor.x();
        double inkWidth = ruler.measure(ink, lettering);
        if ((!ink.isEmpty() || HeldLine.hasRules(style)) && x < margin) {
            followPaper(baseline(lettering.capHeight()));
            tallest = Math.max(tallest, lettering.capHeight());
            line.addText(x, ink, lettering, style, location);
        }
        if (!ink.isEmpty() && x + inkWidth > margin) {
            surface.format().reportCut(Edge.RIGHT, "the text " + Line.quote(ink.strip()), reporter, location);
        } else if (!ink.isEmpty() && x + ROUNDING < -surface.format().stock().leftMargin()) {
            surface.format().reportCut(Edge.LEFT, "the text " + Line.quote(ink.strip()), reporter, location);
        }
        cursor.setX(x + inkWidth + ruler.measure(text.substring(ink.length()), lettering));
        line.addRules(x, Math.min(margin, cursor.x()), lettering, style);
        if (line.isFull()) {
            flush();
        }
    }

    private double baseline() {
        return baseline(tallest);
    }

    private static double baseline(double capHeight) {
        return TextSize.BASELINE * Math.max(1, capHeight / TextSize.STANDARD);
    }

    private void flush() {
        line.print(lineTop + baseline());
    }

    /** Measures text. What is wrong with it is reported when it is printed. */
    private static final class Ruler implements Lettering.Sink, Reporter {
        private double width;

        double measure(String text, Lettering lettering) {
            width = 0;
            lettering.set(text, this, this, Location.NONE);
            return width;
        }

        @Override
        public void add(Font font, Glyph glyph, double advance) {
            width += advance;
        }

        @Override
        public void report(DiagnosticCode code, Location location, String message) {}
    }
}

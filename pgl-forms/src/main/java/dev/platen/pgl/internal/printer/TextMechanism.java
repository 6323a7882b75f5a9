package dev.platen.pgl.internal.printer;

import dev.platen.device.Device;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Transform;
import dev.platen.pgl.internal.form.Edge;
import dev.platen.pgl.internal.form.PageFormat;
import dev.platen.pgl.internal.form.Stock;
import dev.platen.pgl.internal.lineprinter.BitImage;
import dev.platen.pgl.internal.lineprinter.Mechanism;
import dev.platen.pgl.internal.lineprinter.RunningStyle;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.pgl.internal.text.Encoding;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Lets line printer commands drive the typewriter of running text. */
final class TextMechanism implements Mechanism {
    private static final double ROUNDING = 1;

    /** What the Proprinter shows for the codes below 32, as the screen of a PC does. */
    private static final String CONTROL_PICTURES = " ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

    private final Typewriter typewriter;
    private final Panel panel;
    private final Device device;
    private final Reporter reporter;

    TextMechanism(Typewriter typewriter, Panel panel, Device device, Reporter reporter) {
        this.typewriter = typewriter;
        this.panel = panel;
        this.device = device;
        this.reporter = reporter;
    }

    @Override
    public RunningStyle style() {
        return typewriter.style();
    }

    @Override
    public void applyStyle() {
        typewriter.applyStyle();
    }

    @Override
    public void reset() {
        typewriter.reset();
    }

    @Override
    public double x() {
        return typewriter.x();
    }

    @Override
    public void setX(double x) {
        device.cursor().setX(Math.max(0, x));
    }

    @Override
    public double lineTop() {
        return typewriter.lineTop();
    }

    @Override
    public void moveTo(double x, double lineTop) {
        typewriter.moveTo(x, lineTop);
    }

    @Override
    public double roomFor(double height) {
        typewriter.followPaper(height);
        return typewriter.format().length() - lineTop();
    }

    @Override
    public void print(BitImage image, Location location) {
        BitImage ink = image.trimmed();
        if (ink != null) {
            double room = roomFor(ink.height());
            PageFormat format = typewriter.format();
            if (x() + ink.width() > format.rightMargin() + ink.dotWidth() + ROUNDING) {
                format.reportCut(Edge.RIGHT, "the image", reporter, location);
            } else if (ink.height() > room + ROUNDING) {
                format.reportCut(Edge.BOTTOM, "the image", reporter, location);
            }
            Transform placement = new Transform(ink.dotWidth(), 0, 0, ink.dotHeight(), x(), lineTop());
            device.add(new Mark.Image(ink.raster(), placement, Paint.BLACK));
        }
        setX(x() + image.width());
    }

    @Override
    public void printCharacters(byte[] codes, Location location) {
        StringBuilder text = new StringBuilder(new String(codes, Charset.forName("IBM437")));
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ') {
                text.setCharAt(i, CONTROL_PICTURES.charAt(text.charAt(i)));
            }
        }
        typewriter.type(
                Encoding.oneByteEach(text.toString().getBytes(StandardCharsets.UTF_8)), Encoding.UTF_8, location);
    }

    @Override
    public void setFormLength(double length) {
        panel.setStock(panel.stock().withLength(new Stock.Side(length, true, true)));
    }
}

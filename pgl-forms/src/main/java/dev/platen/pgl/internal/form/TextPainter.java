package dev.platen.pgl.internal.form;

import dev.platen.device.Device;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Paint;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.pgl.internal.text.CharacterSet;
import dev.platen.pgl.internal.text.Encoding;
import dev.platen.pgl.internal.text.TextFont;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A line of ALPHA. It turns about the start of its baseline.
 *
 * @param baseline how far below the starting row the baseline starts, in page units
 * @param fieldLength the L of a dynamic field, which data is justified within
 */
public record TextPainter(
        TextFont textFont,
        CharacterSet characterSet,
        Rotation direction,
        double baseline,
        Set<Effect> effects,
        int fieldLength)
        implements Painter {
    // The black field of reverse text, in ems: above the capitals, below the baseline, and at each end in advances.
    private static final double REVERSE_ABOVE = 0.14;
    private static final double REVERSE_BELOW = 0.24;
    private static final double REVERSE_BESIDE = 1.0 / 6;

    /** A glyph can lose this much at an edge and still be read. */
    static final double UNNOTICED_CUT = Units.POINT;

    /** The options of ALPHA that change the data or its colour. */
    public enum Effect {
        REVERSE,
        UPPER_CASE,
        RIGHT_JUSTIFIED,
        CENTRED,
        NO_LEADING_ZEROS
    }

    @Override
    public Layer layer() {
        return effects.contains(Effect.REVERSE) ? Layer.TOP : Layer.INK;
    }

    @Override
    public String decode(String bytes, Encoding encoding) {
        return characterSet.decode(bytes, encoding);
    }

    @Override
    public @Nullable String encode(String data, Encoding encoding) {
        return characterSet.encode(data, encoding);
    }

    @Override
    public Box greatestExtent(int length) {
        return frame(0, 0).bounds(cell(length * textFont.usualAdvance()));
    }

    @Override
    public Drawing draw(String data, DrawContext context) {
        Device device = context.device();
        double x = device.cursor().x();
        double y = device.cursor().y();
        boolean reverse = effects.contains(Effect.REVERSE);
        TextFont font = context.environment().has(PanelOption.SLASH_ZERO) ? textFont.withSlashedZero() : textFont;
        device.beginCapture();
        device.setFrame(frame(x, y));
        device.setPaint(reverse ? Paint.WHITE : Paint.BLACK);
        device.cursor().moveTo(0, 0);
        font.print(edited(data, context), device::print, context.reporter(), context.location());
        List<Mark> marks = device.endCapture();
        if (marks.isEmpty()) {
            return Drawing.EMPTY;
        }
        Box extent = device.frame().bounds(cell(device.cursor().x()));
        if (reverse) {
            marks = new ArrayList<>(marks);
            marks.add(0, new Mark.Fill(extent, Paint.BLACK));
        }
        return new Drawing(x, y, marks, extent);
    }

    /** Only what lies between the baseline and the top of the capitals counts: text may stand on the end of a form. */
    @Override
    public @Nullable Edge cutAt(Drawing drawing, Box page) {
        if (page.contains(drawing.extent())) {
            return null;
        }
        Box body = frame(drawing.x(), drawing.y()).bounds(new Box(0, -textFont.capHeight(), Float.MAX_VALUE, 0));
        Box ink = Box.EMPTY;
        for (Mark.Text text : Marks.find(drawing.marks(), Mark.Text.class)) {
            ink = ink.union(text.bounds().intersection(body));
        }
        return ink.isEmpty() ? null : Edge.passedBy(ink, page, UNNOTICED_CUT);
    }

    @Override
    public String describe(Drawing drawing) {
        StringBuilder text = new StringBuilder();
        Marks.find(drawing.marks(), Mark.Text.class).forEach(run -> text.append(run.text()));
        return "the text " + Quote.of(text.toString().strip());
    }

    private String edited(String data, DrawContext context) {
        Environment environment = context.environment();
        String text = textFont.isOcr()
                ? data
                : characterSet.substitute(data, environment.userSets(), context.reporter(), context.location());
        if (effects.contains(Effect.UPPER_CASE) || environment.has(PanelOption.UPPERCASE)) {
            text = capitals(text);
        }
        if (effects.contains(Effect.NO_LEADING_ZEROS)) {
            text = withoutLeadingZeros(text);
        }
        if (effects.contains(Effect.RIGHT_JUSTIFIED) || effects.contains(Effect.CENTRED)) {
            text = text.stripTrailing();
            int spare = Math.max(0, fieldLength - text.length());
            text = " ".repeat(effects.contains(Effect.CENTRED) ? spare / 2 : spare) + text;
        }
        return text;
    }

    /** The text in capitals, one for each letter, so that it keeps its length. */
    public static String capitals(String text) {
        return text.replace('ß', '\uFFFF').toUpperCase(Locale.ROOT).replace('\uFFFF', 'ß');
    }

    private static String withoutLeadingZeros(String text) {
        int first = 0;
        while (first + 1 < text.length()
                && (text.charAt(first) == ' '
                        || (text.charAt(first) == '0' && Character.isDigit(text.charAt(first + 1))))) {
            first++;
        }
        return " ".repeat(first) + text.substring(first);
    }

    /** The room of a string of this advance, before it is turned. */
    private Box cell(double advance) {
        double beside = effects.contains(Effect.REVERSE) ? REVERSE_BESIDE * textFont.usualAdvance() : 0;
        double top = textFont.capHeight() + REVERSE_ABOVE * textFont.em();
        return new Box(-beside, -top, advance + beside, REVERSE_BELOW * textFont.em());
    }

    /** From the baseline, along which the text runs to the right, to a form on which it starts at this point. */
    private Transform frame(double x, double y) {
        return direction.aboutOrigin().moved(x, y + baseline);
    }
}

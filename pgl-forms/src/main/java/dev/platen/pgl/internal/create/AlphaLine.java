package dev.platen.pgl.internal.create;

import dev.platen.page.Rotation;
import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.Position;
import dev.platen.pgl.internal.form.StepMask;
import dev.platen.pgl.internal.form.TextPainter;
import dev.platen.pgl.internal.form.TextPainter.Effect;
import dev.platen.pgl.internal.syntax.IgpDot;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.pgl.internal.text.CharacterSet;
import dev.platen.pgl.internal.text.TextFont;
import dev.platen.pgl.internal.text.TextSize;
import dev.platen.pgl.internal.text.Typeface;
import dev.platen.spi.CommandTable;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** One line of an ALPHA or TWOBYTE block: options in any order, {@code SR;SC;VE;HE}, and any text. */
final class AlphaLine {
    private static final int SYNTAX_ERROR = 91;
    private static final int DELIMITERS_MISMATCHED = 40;
    private static final int MAX_SPACING = 999;

    private final FormBuilder form;
    private final Parameters line;
    private final boolean twoByte;
    private final Set<Effect> effects = EnumSet.noneOf(Effect.class);
    private Typeface typeface;
    private Rotation direction = Rotation.NONE;
    private int pitch = TextSize.MIN_CPI;
    private boolean elongated;
    private boolean dark;
    private boolean points;
    private boolean incremental;
    private boolean truncates;
    private double gap;
    private String field = "";
    private String tagField = "";
    private String tagMarker = "";
    private int fieldLength;

    private AlphaLine(FormBuilder form, Line line, boolean twoByte) {
        this.form = form;
        this.line = new Parameters(line.content(), SYNTAX_ERROR);
        this.twoByte = twoByte;
        this.typeface = form.font.typeface();
    }

    static void register(CommandTable<FormBuilder, Line> table) {
        table.on(
                "ALPHA",
                "Alphanumerics",
                FormBuilder.forEachLine((form, line) -> new AlphaLine(form, line, false).read()));
        table.on(
                "TWOBYTE",
                "Double-Byte Text",
                FormBuilder.forEachLine((form, line) -> new AlphaLine(form, line, true).read()));
    }

    private void read() {
        while (line.atOption()) {
            String option = line.next();
            String marker = TagCommands.marker(option);
            if (marker.isEmpty()) {
                readOption(option.toUpperCase(Locale.ROOT));
            } else {
                tagMarker = marker;
            }
        }
        String row = line.next();
        Position position = form.position(row, line.next(), line);
        TextFont textFont = form.font.textFont(typeface, readSize(), dark, gap);
        CharacterSet set = form.font.characterSet();
        TextPainter painter = new TextPainter(
                textFont, twoByte ? set.twoByte() : set, direction, form.scale().baseline(row), effects, fieldLength);
        form.add(ElementKind.ALPHA, painter, readContent(), position, form.location(), tagMarker);
    }

    private void readOption(String option) {
        switch (option) {
            case "R", "RD", "RL", "RDL" -> effects.add(Effect.REVERSE);
            case "E" -> elongated = true;
            case "I" -> incremental = true;
            case "T" -> truncates = true;
            case "RJUST" -> effects.add(Effect.RIGHT_JUSTIFIED);
            case "CJUST" -> effects.add(Effect.CENTRED);
            case "NLZ" -> effects.add(Effect.NO_LEADING_ZEROS);
            case "CW" -> direction = Rotation.CLOCKWISE;
            case "CCW" -> direction = Rotation.COUNTER_CLOCKWISE;
            case "INV" -> direction = Rotation.HALF_TURN;
            case "UC" -> effects.add(Effect.UPPER_CASE);
            case "DARK", "D" -> dark = true;
            case "POINT" -> points = true;
            // The long reverse field is always given, and left is where text starts anyway.
            case "L", "LJUST" -> {}
            default -> readNumberedOption(option);
        }
    }

    private void readNumberedOption(String option) {
        Typeface ocr = option.startsWith("C")
                ? form.context.fonts().ocr(option.substring(1), form.context.reporter(), form.location())
                : null;
        if (ocr != null) {
            typeface = ocr;
        } else if (Parameters.suffix(option, "C") >= 0) {
            pitch = line.integer("Cn", option.substring(1), TextSize.MIN_CPI, TextSize.MAX_CPI);
        } else if (option.startsWith("AF") || option.startsWith("IAF")) {
            String prefix = option.substring(0, option.indexOf('F') + 1);
            field = prefix
                    + line.integer("the n of AFn", option.substring(prefix.length()), 0, Content.Slot.MAX_NUMBER);
            fieldLength = line.integer("the length L of " + field, 1, Content.Slot.MAX_LENGTH);
        } else if (option.startsWith("HSD")) {
            gap = form.printerDot() * line.integer("HSDn", option.substring(3), 0, MAX_SPACING);
        } else if (option.startsWith("HS")) {
            gap = IgpDot.WIDTH * line.integer("HSn", option.substring(2), 0, MAX_SPACING);
        } else if (Parameters.suffix(option, "DF") >= 0) {
            tagField = "DF" + Parameters.suffix(option, "DF");
        } else if (!twoByte || (Parameters.suffix(option, "F") < 0 && Parameters.suffix(option, "P") < 0)) {
            // Fn and Pn choose among a printer's own double-byte bitmap fonts.
            throw line.malformed(Quote.of(option) + " is not an option of ALPHA");
        }
    }

    private TextSize readSize() {
        int max = points ? TextSize.MAX_POINTS : TextSize.MAX_EXPANSION;
        int vertical = line.integer("VE", 0, max);
        int horizontal = line.integer("HE", 0, max);
        if (vertical == 0 && horizontal == 0) {
            return TextSize.pitched(pitch, elongated);
        } else if (elongated || pitch != TextSize.MIN_CPI) {
            throw line.malformed("VE and HE must be 0 with E or Cn");
        }
        return points
                ? TextSize.points(vertical > 0 ? vertical : horizontal, horizontal)
                : TextSize.expanded(vertical, horizontal);
    }

    private Content readContent() {
        if (field.isEmpty() && !tagField.isEmpty()) {
            return Content.Value.ofTagField(tagField, form.location());
        } else if (field.isEmpty()) {
            return form.value(incremental ? StepMask.read(line) : null, line, DELIMITERS_MISMATCHED);
        }
        // A pair of delimiters with nothing between them is no text.
        String rest = line.rest();
        if (!rest.isEmpty() && (rest.length() != 2 || rest.charAt(0) != rest.charAt(1))) {
            throw line.malformed("the dynamic field " + field + " takes its text in Execute mode, not here");
        }
        return new Content.Slot(field, fieldLength, truncates);
    }
}

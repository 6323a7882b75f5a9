package dev.platen.pgl.internal.create;

import dev.platen.page.Rotation;
import dev.platen.pgl.internal.form.Content;
import dev.platen.pgl.internal.form.ElementKind;
import dev.platen.pgl.internal.form.Position;
import dev.platen.pgl.internal.form.StepMask;
import dev.platen.pgl.internal.form.TextStamp;
import dev.platen.pgl.internal.form.TextStamp.Effect;
import dev.platen.pgl.internal.syntax.IgpDot;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.text.CharacterSet;
import dev.platen.pgl.internal.text.Lettering;
import dev.platen.pgl.internal.text.TextSize;
import dev.platen.pgl.internal.text.Typeface;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** One line of an ALPHA or TWOBYTE block: options in any order, {@code SR;SC;VE;HE}, and any text. */
final class AlphaLine {
    private static final int SYNTAX_ERROR = 91;
    private static final int DELIMITERS_MISMATCHED = 40;
    private static final int MOST_SPACING = 999;

    private final Draft draft;
    private final Parameters line;
    private final boolean twoByte;
    private final Set<Effect> effects = EnumSet.noneOf(Effect.class);
    private Typeface typeface;
    private Rotation direction = Rotation.NONE;
    private int pitch = TextSize.LEAST_CPI;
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

    private AlphaLine(Draft draft, Line line, boolean twoByte) {
        this.draft = draft;
        this.line = new Parameters(line.text(), SYNTAX_ERROR);
        this.twoByte = twoByte;
        this.typeface = draft.font().typeface();
    }

    static void register(FormCommands table) {
        table.list("ALPHA", "Alphanumerics", (draft, line) -> new AlphaLine(draft, line, false).read());
        table.list("TWOBYTE", "Double-Byte Text", (draft, line) -> new AlphaLine(draft, line, true).read());
    }

    /** The standard text of a page number on a row. */
    static TextStamp pageNumber(Draft draft, String row) {
        Lettering standard = draft.font().lettering(Typeface.STANDARD, TextSize.expanded(0, 0), false, 0);
        return new TextStamp(standard, CharacterSet.ASCII, Rotation.NONE, baseline(draft, row), Set.of(), 0);
    }

    /**
     * On the printer's own dots text stands on SR. On the IGP grid it stands inside a character cell whose top is SR:
     * row 1 is legal there, and Printronix's own sample puts text on dot row 1.
     */
    private static double baseline(Draft draft, String row) {
        return draft.scale().isIgpGrid() || Scale.isCellAndDot(row) ? TextSize.BASELINE : 0;
    }

    private void read() throws PglException {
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
        Position position = draft.position(row, line.next(), line);
        Lettering lettering = draft.font().lettering(typeface, readSize(), dark, gap);
        CharacterSet set = draft.font().characterSet();
        TextStamp stamp = new TextStamp(
                lettering, twoByte ? set.twoByte() : set, direction, baseline(draft, row), effects, fieldLength);
        draft.add(ElementKind.ALPHA, stamp, readContent(), position, draft.location(), tagMarker);
    }

    private void readOption(String option) throws PglException {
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

    private void readNumberedOption(String option) throws PglException {
        Typeface ocr = option.startsWith("C")
                ? draft.workshop().fonts().ocr(option.substring(1), draft.workshop(), draft.location())
                : null;
        if (ocr != null) {
            typeface = ocr;
        } else if (Parameters.suffix(option, "C") >= 0) {
            pitch = line.integer("Cn", option.substring(1), TextSize.LEAST_CPI, TextSize.MOST_CPI);
        } else if (option.startsWith("AF") || option.startsWith("IAF")) {
            String prefix = option.substring(0, option.indexOf('F') + 1);
            field = prefix + line.integer("the n of AFn", option.substring(prefix.length()), 0, Content.Slot.MOST);
            fieldLength = line.integer("the length L of " + field, 1, Content.Slot.MOST);
        } else if (option.startsWith("HSD")) {
            gap = draft.printerDot() * line.integer("HSDn", option.substring(3), 0, MOST_SPACING);
        } else if (option.startsWith("HS")) {
            gap = IgpDot.WIDTH * line.integer("HSn", option.substring(2), 0, MOST_SPACING);
        } else if (Parameters.suffix(option, "DF") >= 0) {
            tagField = "DF" + Parameters.suffix(option, "DF");
        } else if (!twoByte || (Parameters.suffix(option, "F") < 0 && Parameters.suffix(option, "P") < 0)) {
            // Fn and Pn choose among a printer's own double-byte bitmap fonts.
            throw line.malformed(Line.quote(option) + " is not an option of ALPHA");
        }
    }

    private TextSize readSize() throws PglException {
        int most = points ? TextSize.MOST_POINTS : TextSize.MOST_EXPANSION;
        int vertical = line.integer("VE", 0, most);
        int horizontal = line.integer("HE", 0, most);
        if (vertical == 0 && horizontal == 0) {
            return TextSize.pitched(pitch, elongated);
        } else if (elongated || pitch != TextSize.LEAST_CPI) {
            throw line.malformed("VE and HE must be 0 with E or Cn");
        }
        return points
                ? TextSize.points(vertical > 0 ? vertical : horizontal, horizontal)
                : TextSize.expanded(vertical, horizontal);
    }

    private Content readContent() throws PglException {
        if (field.isEmpty() && !tagField.isEmpty()) {
            return Content.Value.ofTagField(tagField, draft.location());
        } else if (field.isEmpty()) {
            return draft.value(incremental ? StepMask.read(line) : null, line, DELIMITERS_MISMATCHED);
        }
        // A pair of delimiters with nothing between them is no text.
        String rest = line.rest();
        if (!rest.isEmpty() && (rest.length() != 2 || rest.charAt(0) != rest.charAt(1))) {
            throw line.malformed("the dynamic field " + field + " takes its text in Execute mode, not here");
        }
        return new Content.Slot(field, fieldLength, truncates);
    }
}

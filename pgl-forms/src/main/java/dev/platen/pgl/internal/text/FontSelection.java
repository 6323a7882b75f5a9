package dev.platen.pgl.internal.text;

import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.pgl.internal.syntax.Reporter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What FONT and ISET have chosen, for one form or for running text. */
public final class FontSelection {
    private static final int MISSING_SEMICOLON = 160;
    private static final int BAD_FACE = 161;
    private static final int BAD_BOLD = 162;
    private static final int BAD_SLANT = 163;
    private static final int BAD_SYMBOL_SET = 165;

    /** The tangent of 12 degrees. */
    private static final double SLANT = 0.2126;

    private final FontFinder fonts;
    private final Reporter reporter;
    private Typeface typeface = Typeface.STANDARD;
    private CharacterSet characterSet = CharacterSet.ASCII;
    private boolean bold;
    private boolean slashedZero;
    private double slant;
    private int points;

    public FontSelection(FontFinder fonts, Reporter reporter) {
        this.fonts = fonts;
        this.reporter = reporter;
    }

    public Typeface typeface() {
        return typeface;
    }

    public CharacterSet characterSet() {
        return characterSet;
    }

    /** The size of running text in points, or 0 if its pitch and expansion decide. */
    public int points() {
        return points;
    }

    /** Chooses a national set, or with null plain ASCII, and keeps the code page. */
    public void setNationalSet(@Nullable NationalSet national) {
        characterSet = new CharacterSet(characterSet.width(), characterSet.codePage(), national, 0);
    }

    public void setBold(boolean on) {
        bold = on;
    }

    public void setItalic(boolean on) {
        slant = on ? SLANT : 0;
    }

    /** The selection in a typeface and size, with this much added to each advance. */
    public TextFont textFont(Typeface chosen, TextSize size, boolean dark, double gap) {
        TextFont textFont = TextFont.of(fonts, chosen, size, bold || dark, chosen.ocr() ? 0 : slant, gap);
        return slashedZero ? textFont.withSlashedZero() : textFont;
    }

    /** Obeys an ISET command. */
    public void selectCharacterSet(Line line) {
        Parameters parameters = line.arguments(CharacterSet.BAD_ISET);
        selectCharacterSet(parameters.keyword(), parameters, line.location());
    }

    /** Obeys a FONT command. An item that is not valid keeps its value. */
    public void selectFont(Line line) {
        for (Parameters items = line.arguments(MISSING_SEMICOLON); items.hasNext(); ) {
            String item = items.next();
            String name = Parameters.leadingWord(item);
            try {
                select(name.toUpperCase(Locale.ROOT), Parameters.afterLeadingWord(item), line.location());
            } catch (PglException e) {
                e.reportTo(reporter, line.location(), "the item is left out");
            }
        }
    }

    private void select(String item, String written, Location location) {
        String value = written.toUpperCase(Locale.ROOT);
        switch (item) {
            case "FACE" ->
                typeface =
                        fonts.numbered(new Parameters(value, BAD_FACE).integer("FACE", 0, 999_999), reporter, location);
            case "NAME" -> typeface = fonts.named(written.replace("\"", ""), reporter, location);
            case "BOLD" -> bold = isOn("BOLD", value, BAD_BOLD);
            case "ZERO" -> slashedZero = isOn("ZERO", value, PglException.UNNUMBERED);
            case "SLANT" -> slant = slant(value);
            case "POINT" -> points = new Parameters(value).integer("POINT", 0, TextSize.MAX_POINTS);
            case "SYMSET" -> selectCharacterSet(value, new Parameters(value, BAD_SYMBOL_SET), location);
            case "", "BLOCK", "SPACE", "SMODE" -> {}
            default -> throw new PglException(PglCode.PARAMETER_IGNORED, Quote.of(item) + " is not a FONT item");
        }
    }

    private void selectCharacterSet(String value, Parameters line, Location location) {
        Typeface ocr = fonts.ocr(value.equals("41") ? "10A" : value.equals("42") ? "10B" : "", reporter, location);
        characterSet = ocr == null ? CharacterSet.parse(value, line) : CharacterSet.ASCII;
        typeface = ocr != null ? ocr : typeface;
    }

    private static double slant(String value) {
        if (value.equals("LEFT") || value.equals("-1")) {
            return -SLANT;
        }
        return value.equals("RIGHT") || isOn("SLANT", value, BAD_SLANT) ? SLANT : 0;
    }

    private static boolean isOn(String item, String value, int printerError) {
        return new Parameters(value, printerError).isOn(item);
    }
}

package dev.platen.pgl.internal.lineprinter;

import dev.platen.page.Units;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.pgl.internal.text.FontFinder;
import dev.platen.pgl.internal.text.FontSelection;
import dev.platen.pgl.internal.text.TextFont;
import dev.platen.pgl.internal.text.TextSize;
import dev.platen.pgl.internal.text.Typeface;
import org.jspecify.annotations.Nullable;

/** How running text looks: what DENSITY, EXPAND, LPI, FONT, ISET and line printer escapes have chosen. */
public final class RunningStyle {
    /** Where small print stands on its line. */
    enum Script {
        NONE,
        SUPER,
        SUB
    }

    /** Superscripts and subscripts are this share of the usual height. */
    private static final double SCRIPT_HEIGHT = 2.0 / 3;

    public final FontSelection font;
    public final TextLayout layout = new TextLayout();
    private int pitch = TextSize.MIN_CPI;
    boolean condensed;
    boolean doubleWidth;
    boolean doubleHeight;
    boolean underlined;
    boolean overscored;
    Script script = Script.NONE;

    // These last to the end of the line.
    boolean lineDoubleWidth;
    boolean lineElongated;
    boolean lineAtEight;

    private @Nullable TextSize expansion;
    private @Nullable Typeface ocr;
    public double lineHeight = Units.INCH / 6;

    public RunningStyle(FontFinder fonts, Reporter reporter) {
        this.font = new FontSelection(fonts, reporter);
    }

    /** Sets the pitch, and the OCR typeface that comes with it if any. */
    public void setDensity(int charactersPerInch, @Nullable Typeface ocrTypeface) {
        pitch = charactersPerInch;
        ocr = ocrTypeface;
    }

    boolean hasRules() {
        return underlined || overscored;
    }

    /** How far above the baseline text stands. */
    double rise() {
        double room = (1 - SCRIPT_HEIGHT) * TextSize.STANDARD;
        return script == Script.SUPER ? room : script == Script.SUB ? -room / 2 : 0;
    }

    /** Turns off what lasts for one line, and returns how far the paper moves. An elongated line takes two. */
    public double endLine() {
        double feed = (lineElongated ? 2 : 1) * (lineAtEight ? Units.INCH / 8 : lineHeight);
        lineDoubleWidth = false;
        lineElongated = false;
        lineAtEight = false;
        return feed;
    }

    public void setExpansion(int vertical, int horizontal) {
        expansion = vertical == 0 && horizontal == 0 ? null : TextSize.expanded(vertical, horizontal);
    }

    public double columnWidth() {
        return size().inPoints() ? textFont(false).usualAdvance() : size().width();
    }

    public boolean isFixedPitch() {
        return typeface().fixedPitch();
    }

    public TextFont textFont(boolean slashedZero) {
        TextFont textFont = font.textFont(typeface(), size(), false, 0);
        return slashedZero ? textFont.withSlashedZero() : textFont;
    }

    private Typeface typeface() {
        return ocr != null ? ocr : font.typeface();
    }

    private TextSize size() {
        return expansion != null ? expansion : font.points() > 0 ? TextSize.points(font.points(), 0) : pitched();
    }

    /** Condensed print makes 10 characters per inch 17, and 12 per inch 20. */
    private TextSize pitched() {
        int perInch = condensed && pitch == 10 ? 17 : condensed && pitch == 12 ? 20 : pitch;
        double height = (doubleHeight || lineElongated ? 2 : 1) * (script == Script.NONE ? 1 : SCRIPT_HEIGHT);
        return new TextSize(
                height * TextSize.STANDARD, (doubleWidth || lineDoubleWidth ? 2 : 1) * Units.INCH / perInch, false);
    }
}

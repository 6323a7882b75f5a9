package dev.platen.pgl.internal.printer;

import dev.platen.page.Units;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.pgl.internal.text.FontSelection;
import dev.platen.pgl.internal.text.Fonts;
import dev.platen.pgl.internal.text.Lettering;
import dev.platen.pgl.internal.text.TextSize;
import dev.platen.pgl.internal.text.Typeface;
import org.jspecify.annotations.Nullable;

/** How running text looks: what DENSITY, EXPAND, LPI, FONT, ISET and line printer escapes have chosen. */
final class RunningStyle {
    private final FontSelection font;
    private int pitch = TextSize.LEAST_CPI;
    private boolean condensed;
    private boolean doubleWidth;
    private @Nullable TextSize expansion;
    private @Nullable Typeface ocr;
    private double lineHeight = Units.INCH / 6;

    RunningStyle(Fonts fonts, Reporter reporter) {
        this.font = new FontSelection(fonts, reporter);
    }

    FontSelection font() {
        return font;
    }

    /** Sets the pitch, and the OCR typeface that comes with it if any. */
    void setDensity(int charactersPerInch, @Nullable Typeface ocrTypeface) {
        pitch = charactersPerInch;
        ocr = ocrTypeface;
    }

    void setCondensed(boolean on) {
        condensed = on;
    }

    void setDoubleWidth(boolean on) {
        doubleWidth = on;
    }

    void setExpansion(int vertical, int horizontal) {
        expansion = vertical == 0 && horizontal == 0 ? null : TextSize.expanded(vertical, horizontal);
    }

    void setLineHeight(double height) {
        lineHeight = height;
    }

    double lineHeight() {
        return lineHeight;
    }

    double columnWidth() {
        return size().inPoints() ? lettering(false).usualAdvance() : size().width();
    }

    boolean isFixedPitch() {
        return typeface().fixedPitch();
    }

    Lettering lettering(boolean slashedZero) {
        Lettering lettering = font.lettering(typeface(), size(), false, 0);
        return slashedZero ? lettering.withSlashedZero() : lettering;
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
        return new TextSize(TextSize.STANDARD, (doubleWidth ? 2 : 1) * Units.INCH / perInch, false);
    }
}

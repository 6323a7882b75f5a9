package dev.platen.pgl.internal.printer;

import dev.platen.page.Units;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.pgl.internal.text.FontSelection;
import dev.platen.pgl.internal.text.Fonts;
import dev.platen.pgl.internal.text.Lettering;
import dev.platen.pgl.internal.text.TextSize;
import dev.platen.pgl.internal.text.Typeface;
import org.jspecify.annotations.Nullable;

/** How running text looks: what DENSITY, EXPAND, LPI, FONT and ISET have chosen. */
final class RunningStyle {
    private final FontSelection font;
    private TextSize pitch = TextSize.pitched(TextSize.LEAST_CPI, false);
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
        pitch = TextSize.pitched(charactersPerInch, false);
        ocr = ocrTypeface;
    }

    void setExpansion(int vertical, int horizontal) {
        expansion = vertical == 0 && horizontal == 0 ? null : TextSize.expanded(vertical, horizontal);
    }

    void setLinesPerInch(int lines) {
        lineHeight = Units.INCH / lines;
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
        return expansion != null ? expansion : font.points() > 0 ? TextSize.points(font.points(), 0) : pitch;
    }
}

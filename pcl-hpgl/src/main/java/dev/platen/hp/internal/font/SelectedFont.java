package dev.platen.hp.internal.font;

import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.font.SymbolSet;
import dev.platen.page.Units;
import org.jspecify.annotations.Nullable;

/**
 * A font at a size and in a symbol set, ready to print. Lengths are in page units. Looking up a glyph allocates
 * nothing after its first use.
 *
 * <p>Characters that a job downloads later show at once. After a font header, font control or a change of symbol sets,
 * select again.
 */
public final class SelectedFont {
    /** Lets a width of exactly half a unit round up after its trip through ems. */
    private static final double ROUNDING = 1e-9;

    private final AvailableFont source;
    private final FontRequest request;
    private final GlyphSource characters;
    private final SymbolSet.Type type;
    private final Font font;
    private final Metrics metrics;
    private final boolean proportional;
    private final boolean scalable;
    private @Nullable SelectedFont fullWidthTurned;
    private @Nullable SelectedFont allTurned;

    /**
     * A font's figures, in ems.
     *
     * @param pitch the advance of a fixed-spaced character, or of a proportional font's space
     * @param underline from the baseline down to the top of a floating underline
     */
    record Metrics(double pitch, double underline) {
        static final double USUAL_UNDERLINE = 0.2;

        /** The em of a scalable font: a fixed-spaced one is sized by its pitch, any other by its height. */
        double size(FontRequest request, boolean proportional) {
            return proportional
                    ? Math.round(request.height() * 4) / 4.0 * Units.POINT
                    : Units.INCH / request.pitch() / pitch;
        }
    }

    SelectedFont(
            AvailableFont source,
            FontRequest request,
            GlyphSource characters,
            SymbolSet.Type type,
            Font font,
            Metrics metrics) {
        this.source = source;
        this.request = request;
        this.characters = characters;
        this.type = type;
        this.font = font;
        this.metrics = metrics;
        this.proportional = source.traits().proportional();
        this.scalable = source.isScalable();
    }

    /** The face and size to put in a text mark. The Stick font has no weight: the caller gives it a pen. */
    public Font font() {
        return font;
    }

    /** The font select table after this selection. Selecting by ID changes it to the font's own characteristics. */
    public FontRequest request() {
        return request;
    }

    /** The glyph of an 8-bit or 16-bit code, or null if it is undefined, which moves the cursor as a space does. */
    public @Nullable Glyph glyph(int code) {
        return characters.glyph(code);
    }

    /** The glyph of a Unicode character, for text that was decoded, or null if there is none. */
    public @Nullable Glyph unicodeGlyph(int codePoint) {
        return characters.unicodeGlyph(codePoint);
    }

    /**
     * How far a glyph of this font moves the cursor: its own width in a proportional font, and otherwise the HMI, or
     * twice that for an ideograph. A space or an undefined code always moves by the HMI.
     */
    public double advance(Glyph glyph, double hmi) {
        if (proportional) {
            return font.advance(glyph);
        }
        return glyph.advance() > 1.5 * metrics.pitch() && VerticalForms.isFullWidth(glyph) ? 2 * hmi : hmi;
    }

    /**
     * A proportional glyph's advance as PCL text has it, in whole PCL units. A scalable font's em is rounded to whole
     * units first, as a TrueType scaler's is to whole dots; drivers lay out their lines with these widths.
     */
    public double advanceInUnits(Glyph glyph, double unit) {
        double em = scalable ? Math.max(1, Math.round(font.width() / unit)) : font.width() / unit;
        return Math.round(glyph.advance() * em + ROUNDING) * unit;
    }

    /**
     * Whether the symbol set's type makes a code a character rather than a control code. A 7-bit set counts as an 8-bit
     * one, because fonts that claim seven bits often hold more, and a stray byte then keeps its column.
     */
    public boolean prints(int code) {
        return type.prints(code) || SymbolSet.Type.EIGHT_BIT.prints(code);
    }

    /** The HMI that selecting this font sets: its pitch, or the width of its space. */
    public double hmi() {
        return metrics.pitch() * font.width();
    }

    public double capHeight() {
        return font.face().capHeight() * font.height();
    }

    /** From the baseline down to the top of a floating underline. */
    public double underlinePosition() {
        return metrics.underline() * font.height();
    }

    public boolean isProportional() {
        return proportional;
    }

    /** False for a bitmap font, which HP-GL/2 uses only after SB1. */
    public boolean isScalable() {
        return scalable;
    }

    /** Whether the HMI must not be rounded to PCL units: E-13B is 37.5 of the usual 300, and a bank reads no other. */
    public boolean hasExactPitch() {
        return source.hasExactPitch();
    }

    public boolean isStick() {
        return source.isStick();
    }

    /** Whether the symbol set has 16-bit codes. */
    public boolean isTwoByte() {
        return type == SymbolSet.Type.SIXTEEN_BIT;
    }

    /**
     * This font for vertical writing: its glyphs are the vertical substitutes, already turned a quarter turn
     * counter-clockwise in their cells, so they print along the baseline like any others. Bitmaps do not turn.
     *
     * @param everyCharacter false to turn only the full-width characters, as {@code ESC&c-1T} and LM3 do
     */
    public SelectedFont vertical(boolean everyCharacter) {
        SelectedFont turned = everyCharacter ? allTurned : fullWidthTurned;
        if (turned == null) {
            GlyphSource glyphs = new RotatedGlyphs(characters, everyCharacter, isTwoByte());
            Font sameSize = new Font(glyphs.face(), font.width(), font.height(), font.slant(), font.weight());
            turned = new SelectedFont(source, request, glyphs, type, sameSize, metrics);
            if (everyCharacter) {
                allTurned = turned;
            } else {
                fullWidthTurned = turned;
            }
        }
        return turned;
    }

    AvailableFont source() {
        return source;
    }
}

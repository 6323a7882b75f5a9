package dev.platen.hp.internal.font;

import dev.platen.font.SymbolSet;
import org.jspecify.annotations.Nullable;

/**
 * The font select table: the characteristics that a job asks for, in their order of priority. Values outside the
 * manual's ranges are clamped.
 *
 * @param symbolSet by its number, such as 277 for 8U; see {@link SymbolSet#id(int, char)}
 * @param pitch in characters per inch
 * @param height in points
 * @param weight from -7 to 7
 */
public record FontRequest(
        int symbolSet, boolean proportional, double pitch, double height, int style, int weight, int typeface) {
    public static final int COURIER = 4099;
    public static final int STICK = 48;

    /** PCL's factory default: Courier at 10 pitch.  */
    public static final FontRequest DEFAULT = new FontRequest(SymbolSet.ROMAN_8, false, 10, 12, 0, 0, COURIER);
    /** HP-GL/2's default: the Stick font. */
    public static final FontRequest PLOTTER_DEFAULT = new FontRequest(SymbolSet.ROMAN_8, false, 9, 11.5, 0, 0, STICK);

    public FontRequest {
        pitch = clamped(pitch, 0.1, 576);
        height = clamped(height, 0.25, 999.75);
        weight = Math.max(-7, Math.min(7, weight));
    }

    private static double clamped(double value, double least, double most) {
        return value > least ? Math.min(value, most) : least;
    }

    public FontRequest withSymbolSet(int value) {
        return new FontRequest(value, proportional, pitch, height, style, weight, typeface);
    }

    public FontRequest withProportional(boolean value) {
        return new FontRequest(symbolSet, value, pitch, height, style, weight, typeface);
    }

    public FontRequest withPitch(double value) {
        return new FontRequest(symbolSet, proportional, value, height, style, weight, typeface);
    }

    public FontRequest withHeight(double value) {
        return new FontRequest(symbolSet, proportional, pitch, value, style, weight, typeface);
    }

    public FontRequest withStyle(int value) {
        return new FontRequest(symbolSet, proportional, pitch, height, value, weight, typeface);
    }

    public FontRequest withWeight(int value) {
        return new FontRequest(symbolSet, proportional, pitch, height, style, value, typeface);
    }

    public FontRequest withTypeface(int value) {
        return new FontRequest(symbolSet, proportional, pitch, height, style, weight, value);
    }

    /** The two low bits of a style are its posture: upright, italic or alternate italic. */
    boolean isItalic() {
        return (style & 3) != 0;
    }

    // Written out because a record's own equals and hashCode take tens of milliseconds to link on a cold start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FontRequest that
                && symbolSet == that.symbolSet
                && proportional == that.proportional
                && pitch == that.pitch
                && height == that.height
                && style == that.style
                && weight == that.weight
                && typeface == that.typeface;
    }

    @Override
    public int hashCode() {
        return ((Double.hashCode(pitch * 1021 + height) * 31 + symbolSet) * 31 + typeface) * 31 + 16 * style + weight;
    }
}

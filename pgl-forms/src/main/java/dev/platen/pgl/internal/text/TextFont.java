package dev.platen.pgl.internal.text;

import dev.platen.font.Face;
import dev.platen.font.Font;
import dev.platen.font.FontLibrary;
import dev.platen.font.Glyph;
import dev.platen.font.MicrFace;
import dev.platen.font.SlashedZero;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.spi.text.VisualOrder;

/**
 * A typeface at a size, which turns characters into glyphs and advances.
 *
 * @param pitch the advance of every character, or 0 in a proportional face
 * @param gap what is added to each advance
 * @param wideEm the em of Asian characters along the baseline
 * @param widePitch their advance where it is fixed, or else 0
 */
public record TextFont(
        FontFinder fonts, Typeface typeface, Font font, double pitch, double gap, double wideEm, double widePitch) {
    /** What bolding adds to the strokes of a face that has no bolder style, in ems. */
    private static final double EXTRA_WEIGHT = 0.03;

    /** The advance of a typewriter face, in ems. An Asian glyph that is wider than this takes two columns. */
    private static final double USUAL_ADVANCE = 0.6;

    /** Hangul Jamo is the first Asian block of Unicode, so no character below it needs looking up. */
    private static final int FIRST_ASIAN = 0x1100;

    /** Takes glyphs in order. */
    public interface Sink {
        void add(Font font, Glyph glyph, double advance);
    }

    static TextFont of(FontFinder fonts, Typeface typeface, TextSize size, boolean bold, double slant, double gap) {
        Face face = bold ? typeface.bold() : typeface.regular();
        if (face instanceof MicrFace) {
            // Banks read E-13B at one size only.
            Font exact = Font.of(face, MicrFace.SIZE);
            return new TextFont(fonts, typeface, exact, MicrFace.SIZE * digitAdvance(face), 0, MicrFace.SIZE, 0);
        }
        double height = size.inPoints() ? size.height() : size.height() / face.capHeight();
        double stretched = size.width() == 0 ? height : height * size.width() / size.height();
        double pitch = !typeface.fixedPitch() ? 0 : size.width() == 0 ? height * digitAdvance(face) : size.width();
        double width = typeface.fixedPitch() ? pitch / digitAdvance(face) : stretched;
        boolean thickened = bold && typeface.bold().equals(typeface.regular());
        Font font = new Font(face, width, height, slant, thickened ? EXTRA_WEIGHT * Math.min(width, height) : 0);
        return new TextFont(fonts, typeface, font, pitch, gap, stretched, size.inPoints() ? 0 : 2 * pitch);
    }

    /** The same with a stroke through the zero, unless the face is for machines. */
    public TextFont withSlashedZero() {
        if (typeface.ocr() || font.face() instanceof SlashedZero) {
            return this;
        }
        return new TextFont(
                fonts, typeface, in(SlashedZero.of(font.face()), font.width()), pitch, gap, wideEm, widePitch);
    }

    public boolean isOcr() {
        return typeface.ocr();
    }

    public boolean isFixedPitch() {
        return typeface.fixedPitch();
    }

    public double em() {
        return font.height();
    }

    public double capHeight() {
        return font.height() * font.face().capHeight();
    }

    /** The advance of a digit, which stands for any character where the text is not known. */
    public double usualAdvance() {
        return gap + (pitch > 0 ? pitch : font.width() * digitAdvance(font.face()));
    }

    /** The total advance of a text. What is wrong with the text is reported only when it is printed. */
    public double width(String text) {
        double[] width = {0};
        print(text, (glyphFont, glyph, advance) -> width[0] += advance, Reporter.SILENT, Location.NONE);
        return width[0];
    }

    /** Turns a text into glyphs. Tabs and line ends become blanks, and other control codes take no room. */
    public void print(String text, Sink sink, Reporter reporter, Location location) {
        VisualOrder.scriptThatNeedsShaping(text)
                .ifPresent(script -> reporter.report(
                        PglCode.UNSHAPED_SCRIPT,
                        location,
                        "Platen does not join or arrange the letters of " + script + "; each prints on its own"));
        Font fallback = font;
        boolean complete = true;
        for (int i = 0, c; i < text.length(); i += Character.charCount(c)) {
            c = text.codePointAt(i);
            int character = c >= '\t' && c <= '\r' ? ' ' : c;
            if (Character.isISOControl(character)) {
                continue;
            }
            Glyph glyph = font.face().glyph(character);
            if (glyph != null) {
                sink.add(font, glyph, advance(font, glyph, isAsian(character)));
                continue;
            }
            Face face =
                    fonts.fallback(font.face(), character, reporter, location).orElse(MissingGlyphs.FACE);
            if (complete && face.equals(MissingGlyphs.FACE)) {
                complete = false;
                reporter.report(
                        PglCode.MISSING_GLYPH,
                        location,
                        FontLibrary.describeMissing(font.face(), character) + "; a box stands in");
            }
            Font wanted = in(face, fallbackEm(face, character));
            fallback = wanted.face().equals(fallback.face()) && wanted.width() == fallback.width() ? fallback : wanted;
            glyph = face.glyph(character);
            if (glyph != null) {
                sink.add(fallback, glyph, advance(fallback, glyph, isAsian(character)));
            }
        }
    }

    private double advance(Font of, Glyph glyph, boolean wide) {
        double fixed = wide && glyph.advance() > USUAL_ADVANCE ? widePitch : pitch;
        return gap + (fixed > 0 ? fixed : of.advance(glyph));
    }

    private double fallbackEm(Face face, int character) {
        return isAsian(character) ? wideEm : (usualAdvance() - gap) / digitAdvance(face);
    }

    private Font in(Face face, double width) {
        return new Font(face, width, font.height(), font.slant(), font.weight());
    }

    private static boolean isAsian(int character) {
        return character >= FIRST_ASIAN
                && FontLibrary.Installed.forCharacter(character).isPresent();
    }

    private static double digitAdvance(Face face) {
        Glyph zero = face.glyph('0');
        return zero == null || zero.advance() <= 0 ? USUAL_ADVANCE : zero.advance();
    }
}

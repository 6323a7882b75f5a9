package dev.platen.barcode;

import dev.platen.font.Face;
import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import dev.platen.page.Transform;

/**
 * How the text of a barcode is set.
 *
 * @param baseline how far the baseline lies below the top of the bars; negative for text above them
 */
public record ReadableLine(Font font, double baseline) {
    /** A face at the size at which its digits are this far apart. */
    public static Font atPitch(Face face, double pitch) {
        Glyph digit = face.glyph('0');
        return Font.of(face, digit == null || digit.advance() <= 0 ? pitch : pitch / digit.advance());
    }

    /** A line whose capitals hang from a given depth. */
    public static ReadableLine under(Font font, double top) {
        return new ReadableLine(font, top + font.face().capHeight() * font.height());
    }

    /** The height of the digits and capitals. */
    public double capHeight() {
        return font.face().capHeight() * font.height();
    }

    /** The width of a text. A character that the face lacks is left out. */
    public double width(String text) {
        return run(text).width();
    }

    /** A text with its middle at {@code x}. */
    public Mark.Text centred(String text, double x, Paint paint) {
        GlyphRun run = run(text);
        return new Mark.Text(font, run, Transform.translation(x - run.width() / 2, baseline), paint);
    }

    /** This line with smaller characters if that is needed to fit a text into a width. Their tops stay in place. */
    public ReadableLine fitted(String text, double width) {
        double scale = width / width(text);
        if (!(scale < 1)) {
            return this;
        }
        Font smaller =
                new Font(font.face(), scale * font.width(), scale * font.height(), font.slant(), scale * font.weight());
        return new ReadableLine(smaller, baseline < 0 ? baseline : baseline - (1 - scale) * capHeight());
    }

    /** Digits, each in the middle of its own cell, with the first cell starting at {@code left}. */
    Mark.Text inCells(String digits, double left, double cell, Paint paint) {
        GlyphRun natural = run(digits);
        GlyphRun.Builder spaced = GlyphRun.builder();
        for (int i = 0; i < natural.size(); i++) {
            spaced.add(natural.glyph(i), cell);
        }
        return new Mark.Text(
                font, spaced.build(), Transform.translation(left + (cell - width("0")) / 2, baseline), paint);
    }

    private GlyphRun run(String text) {
        GlyphRun.Builder run = GlyphRun.builder();
        for (int i = 0; i < text.length(); i++) {
            Glyph glyph = font.face().glyph(text.charAt(i));
            if (glyph != null) {
                run.add(glyph, font.advance(glyph));
            }
        }
        return run.build();
    }
}

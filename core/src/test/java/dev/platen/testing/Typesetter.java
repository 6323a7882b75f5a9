package dev.platen.testing;

import dev.platen.font.Font;
import dev.platen.font.Glyph;
import dev.platen.font.ResidentFamily;
import dev.platen.page.GlyphRun;
import dev.platen.page.Mark;
import dev.platen.page.Page;
import dev.platen.page.Paint;
import dev.platen.page.Sheet;
import dev.platen.page.Transform;
import java.util.List;
import java.util.Objects;

/** Makes pages of text without a dialect. */
public final class Typesetter {
    /** Ten characters to the inch. */
    public static final Font COURIER = Font.of(ResidentFamily.MONO.regular(), 1200);

    private Typesetter() {}

    /** A label of four inches by six. */
    public static Page label(Mark... marks) {
        return new Page(1, Sheet.of(4 * 7200, 6 * 7200), List.of(marks), "test", "");
    }

    /** Courier on a grid of ten columns and six lines to the inch. The baseline of line 0 is the top of the sheet. */
    public static Mark.Text typed(String text, double column, double line) {
        return set(COURIER, text, Transform.translation(720 * column, 1200 * line));
    }

    public static Mark.Text set(Font font, String text, Transform placement) {
        GlyphRun.Builder run = GlyphRun.builder();
        text.codePoints().forEach(codePoint -> {
            Glyph glyph = Objects.requireNonNull(font.face().glyph(codePoint));
            run.add(glyph, font.advance(glyph));
        });
        return new Mark.Text(font, run.build(), placement, Paint.BLACK);
    }
}

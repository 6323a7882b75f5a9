package dev.platen.zpl.internal.text;

import dev.platen.zpl.internal.font.SizedFont;
import dev.platen.zpl.internal.syntax.Reporter;
import java.util.ArrayList;
import java.util.List;

/** The layouts of text that is not a block, which {@code ^FP} chooses among. */
public enum Direction implements TextLayout {
    HORIZONTAL,
    /** Each character stands upright below the one before. */
    VERTICAL,
    /** Each character stands to the left of the one before, and the first is at the origin. */
    REVERSE;

    @Override
    public Arrangement arrange(String text, char backslash, SizedFont font, Reporter reporter) {
        if (this == VERTICAL) {
            return column(text, font);
        }
        double width = font.width(text);
        if (this == HORIZONTAL || text.isEmpty()) {
            return oneLine(text, 0, width, font);
        }
        double first = font.advance(text.codePointAt(0));
        return oneLine(new StringBuilder(text).reverse().toString(), first - width, first, font);
    }

    @Override
    public String escape(List<String> lines) {
        return String.join(" ", lines);
    }

    private static Arrangement oneLine(String text, double x, double width, SizedFont font) {
        return new Arrangement(List.of(new Line(text, x, font.baseline(), 0)), width, font.height(), font.baseline());
    }

    private static Arrangement column(String text, SizedFont font) {
        List<Line> lines = new ArrayList<>();
        double pitch = font.height() + font.gap();
        double width = 0;
        for (int codePoint : text.codePoints().toArray()) {
            lines.add(new Line(Character.toString(codePoint), 0, font.baseline() + lines.size() * pitch, 0));
            width = Math.max(width, font.advance(codePoint) - font.gap());
        }
        return new Arrangement(lines, width, lines.size() * pitch, font.baseline());
    }
}

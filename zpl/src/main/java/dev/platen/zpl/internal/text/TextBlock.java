package dev.platen.zpl.internal.text;

import dev.platen.zpl.internal.font.SizedFont;
import dev.platen.zpl.internal.syntax.Reporter;
import dev.platen.zpl.internal.syntax.ZplCode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The block of {@code ^TB}, which {@code ^FT} places by its bottom edge. Lines that do not fit are left out. */
public record TextBlock(int width, int height, boolean isRightJustified) implements TextLayout {
    /** What stands between angle brackets is an escape. Only {@code <<>} prints: it gives the opening bracket. */
    private static final Pattern ESCAPE = Pattern.compile("<(<?)[^<>]*>");

    @Override
    public Arrangement arrange(String text, char backslash, SizedFont font, Reporter reporter) {
        List<Line> lines = new ArrayList<>();
        String plain = ESCAPE.matcher(text).replaceAll("$1").replace(String.valueOf(LineBreaker.SOFT_HYPHEN), "");
        for (String paragraph : plain.split("\n", -1)) {
            LineBreaker breaker = new LineBreaker(paragraph, font, "");
            do {
                String line = breaker.next(width);
                double baseline = font.baseline() + lines.size() * font.leading();
                if (baseline > height && !line.isBlank()) {
                    reporter.report(
                            ZplCode.BLOCK_OVERFLOW,
                            "the ^TB block is full before \"" + line + "\"; the rest is left out, as on a printer");
                    return new Arrangement(lines, width, height, height);
                }
                lines.add(new Line(line, isRightJustified ? width - font.width(line) : 0, baseline, 0));
            } while (!breaker.isAtEnd());
        }
        return new Arrangement(lines, width, height, height);
    }

    @Override
    public String escape(List<String> lines) {
        return String.join("\n", lines).replace("<", "<<>");
    }
}

package dev.platen.zpl.internal.text;

import dev.platen.zpl.internal.font.SizedFont;
import dev.platen.zpl.internal.syntax.Reporter;
import dev.platen.zpl.internal.syntax.ZplCode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The block of {@code ^FB}. Text that needs more lines than it has is printed over the last one.
 *
 * @param spacing dots added between lines
 * @param justification L, C, R or J
 * @param indent of every line but the first
 */
public record FieldBlock(int width, int maxLines, int spacing, char justification, int indent) implements TextLayout {
    /** What ends a line. */
    private enum Ending {
        WRAP,
        BREAK,
        END_OF_DATA
    }

    @Override
    public Arrangement arrange(String text, char backslash, SizedFont font, Reporter reporter) {
        double lastBaseline = baseline(maxLines - 1, font);
        double height = lastBaseline - font.baseline() + font.height();
        List<Line> lines = new ArrayList<>();
        if (!text.isBlank() && width < font.advance(text.codePointAt(0))) {
            reporter.report(
                    ZplCode.BLOCK_OVERFLOW,
                    "the ^FB block is narrower than a character; \"" + text + "\" is left out, as on a printer");
            return new Arrangement(lines, width, height, lastBaseline);
        }
        String[] paragraphs = unescape(text, backslash).split("\n", -1);
        for (int i = 0; i < paragraphs.length; i++) {
            LineBreaker breaker = new LineBreaker(paragraphs[i], font, "-");
            do {
                String line = breaker.next(width - indentOf(lines.size()));
                Ending ending = !breaker.isAtEnd()
                        ? Ending.WRAP
                        : i + 1 < paragraphs.length ? Ending.BREAK : Ending.END_OF_DATA;
                lines.add(justified(line, lines.size(), ending, font));
            } while (!breaker.isAtEnd());
        }
        lines.stream()
                .skip(maxLines)
                .filter(line -> !line.text().isBlank())
                .findFirst()
                .ifPresent(line -> reporter.report(
                        ZplCode.BLOCK_OVERFLOW,
                        "the ^FB block has no line left for \"" + line.text()
                                + "\"; it prints over the last line, as on a printer"));
        return new Arrangement(lines, width, height, lastBaseline);
    }

    @Override
    public List<String> wrap(List<String> paragraphs, SizedFont font) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : paragraphs) {
            LineBreaker breaker = new LineBreaker(paragraph, font, "-");
            do {
                lines.add(breaker.next(width - indentOf(lines.size())));
            } while (!breaker.isAtEnd());
        }
        return lines;
    }

    @Override
    public String escape(List<String> lines) {
        return lines.stream().map(line -> line.replace("\\", "\\\\")).collect(Collectors.joining("\\&"));
    }

    private Line justified(String text, int index, Ending ending, SizedFont font) {
        int left = indentOf(index);
        double spare = width - left - font.width(text);
        // A printer centres a line as if a blank followed it, unless an escape has ended it.
        double blank = ending == Ending.BREAK ? 0 : font.advance(' ');
        double shift = justification == 'C' ? Math.max(0, spare - blank) / 2 : justification == 'R' ? spare : 0;
        long blanks = justification == 'J' && ending == Ending.WRAP
                ? text.chars().filter(character -> character == ' ').count()
                : 0;
        return new Line(
                text, left + shift, baseline(Math.min(index, maxLines - 1), font), blanks == 0 ? 0 : spare / blanks);
    }

    private int indentOf(int index) {
        return index == 0 ? 0 : indent;
    }

    private double baseline(int index, SizedFont font) {
        return font.baseline() + (double) index * (font.height() + spacing);
    }

    /** Reads the escapes for a new line, a soft hyphen and a backslash. A line feed in the data is dropped. */
    private static String unescape(String data, char backslash) {
        String text = data.replace("\n", "").replace(LineBreaker.SOFT_HYPHEN, '-');
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i) == backslash && i + 1 < text.length() ? text.charAt(i + 1) : 0;
            if (next == '&' || next == '-' || next == backslash) {
                plain.append(next == '&' ? '\n' : next == '-' ? LineBreaker.SOFT_HYPHEN : backslash);
                i++;
            } else {
                plain.append(text.charAt(i));
            }
        }
        return plain.toString();
    }
}

package dev.platen.internal.text;

import dev.platen.page.Units;
import java.util.Arrays;
import java.util.List;

/** Sets a block of text in rows and columns. Its leftmost letter is in the first column, its top line in the first row. */
final class CharacterGrid {
    private static final double LINE_PRINTER_LEADING = Units.INCH / 6;

    /** Lines closer than this many ems belong to columns that stand side by side. */
    private static final double MIN_LEADING = 0.7;

    /** Lines further apart than this many ems have blank lines between them. */
    private static final double MAX_LEADING = 1.6;

    /** Proportional text gets columns narrower than its average letter, so that a line ends before the next field. */
    private static final double PROPORTIONAL_PITCH = 0.9;

    // Tiny type far apart must not turn a few bytes of job into megabytes of blanks.
    private static final int MAX_COLUMN = 1000;
    private static final int MAX_BLANK_LINES = 200;

    private static final double SAME_PITCH = 1;

    private final List<TextLine> lines;
    private final double left;
    private final double pitch;
    private final double leading;

    CharacterGrid(TextBlock block) {
        lines = block.lines();
        double leftmost = Double.MAX_VALUE;
        for (TextLine line : lines) {
            leftmost = Math.min(leftmost, line.letters().get(0).start());
        }
        left = leftmost;
        pitch = pitch(block);
        leading = leading(lines);
    }

    void appendTo(StringBuilder text) {
        double baseline = lines.get(0).baseline();
        for (TextLine line : lines) {
            double step = Math.max(leading, line.size() > MAX_LEADING * leading ? line.size() : 0);
            long blank = Math.min(Math.round((line.baseline() - baseline) / step) - 1, MAX_BLANK_LINES);
            text.append("\n".repeat((int) Math.max(0, blank)));
            appendLine(line.letters(), text);
            baseline = line.baseline();
        }
    }

    private void appendLine(List<Letter> letters, StringBuilder text) {
        int column = 0;
        for (int i = 0; i < letters.size(); i++) {
            Letter letter = letters.get(i);
            int spaces = i == 0 ? columnOf(letter) : spaces(letters.get(i - 1), letter, column);
            for (int space = 0; space < spaces; space++) {
                text.append(' ');
            }
            int before = text.length();
            letter.appendTo(text);
            // An ideograph takes two columns of a terminal, as it took two of the printer's.
            column += spaces + (Character.isIdeographic(letter.codePoint()) ? 2 : text.length() - before);
        }
        text.append('\n');
    }

    private int spaces(Letter before, Letter letter, int column) {
        if (!letter.isSpacedFrom(before)) {
            return 0;
        }
        boolean onGrid =
                Math.abs(letter.advance() - pitch) < SAME_PITCH && Math.abs(before.advance() - pitch) < SAME_PITCH;
        if (onGrid) {
            return Math.max(1, columnOf(letter) - column);
        }
        return letter.isApartFrom(before) ? Math.max(2, columnOf(letter) - column) : 1;
    }

    private int columnOf(Letter letter) {
        return (int) Math.max(0, Math.min(Math.round((letter.start() - left) / pitch), MAX_COLUMN));
    }

    /** The advance that most letters share, or else a little under the average. */
    private static double pitch(TextBlock block) {
        double[] advances = new double[block.letterCount()];
        int count = 0;
        double sum = 0;
        for (TextLine line : block.lines()) {
            for (Letter letter : line.letters()) {
                advances[count++] = letter.advance();
                sum += letter.advance();
            }
        }
        Mode mode = Mode.of(advances);
        return Math.max(1, 2 * mode.count() >= count ? mode.value() : PROPORTIONAL_PITCH * sum / count);
    }

    /** The usual distance between neighbouring lines. */
    private static double leading(List<TextLine> lines) {
        double[] gaps = new double[lines.size()];
        double[] sizes = new double[lines.size()];
        int neighbours = 0;
        for (int i = 0; i < lines.size(); i++) {
            sizes[i] = lines.get(i).size();
            double gap = i == 0 ? 0 : lines.get(i).baseline() - lines.get(i - 1).baseline();
            if (gap >= MIN_LEADING * sizes[i] && gap <= MAX_LEADING * sizes[i]) {
                gaps[neighbours++] = gap;
            }
        }
        return neighbours > 0
                ? Mode.of(Arrays.copyOf(gaps, neighbours)).value()
                : Math.max(LINE_PRINTER_LEADING, Mode.of(sizes).value());
    }

    /** The commonest of some lengths; the smallest, where there is a tie. */
    private record Mode(double value, int count) {
        static Mode of(double[] lengths) {
            Arrays.sort(lengths);
            Mode best = new Mode(lengths[0], 0);
            for (int from = 0, to = 0; from < lengths.length; from = to) {
                do {
                    to++;
                } while (to < lengths.length && lengths[to] - lengths[from] < SAME_PITCH);
                if (to - from > best.count) {
                    best = new Mode(lengths[from], to - from);
                }
            }
            return best;
        }
    }
}

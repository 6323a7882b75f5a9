package dev.platen.pcl.internal.barcode;

import dev.platen.spi.JobInput;
import org.jspecify.annotations.Nullable;

/**
 * An escape sequence such as {@code ESC(s4p36v8,24b8,24s24670T}. Its letters mean other things than in the selection
 * of a font, and only the typeface at its end tells which it is, so it is read ahead and as a whole.
 *
 * @param text the sequence from its {@code (} or {@code )} on
 */
public record BarDimmSelection(String text, int typeface) {
    static final int ZEBRA_STRIPES = 23_591;

    private static final int FIRST_TYPEFACE = 24_580;
    private static final int LAST_TYPEFACE = 24_900;
    private static final int MAX_LENGTH = 128;
    private static final int MAX_VALUE = 9999;

    /** The selection that starts at the next byte, which is ESC, or null if none does. Nothing is consumed. */
    public static @Nullable BarDimmSelection peek(JobInput input) {
        if (input.peek(2) != 's' || (input.peek(1) != '(' && input.peek(1) != ')')) {
            return null;
        }
        int value = 0;
        for (int at = 3; at < MAX_LENGTH; at++) {
            int b = input.peek(at);
            if (b >= '0' && b <= '9') {
                value = Math.min(10 * value + b - '0', 10 * LAST_TYPEFACE);
            } else if (b == 'T' && (value == ZEBRA_STRIPES || (value >= FIRST_TYPEFACE && value <= LAST_TYPEFACE))) {
                StringBuilder text = new StringBuilder(at);
                for (int i = 1; i <= at; i++) {
                    text.append((char) input.peek(i));
                }
                BarDimmSelection selection = new BarDimmSelection(text.toString(), value);
                return selection.isTextFont() ? null : selection;
            } else if (b > 0 && "phvbs,.+- ".indexOf(b) >= 0) {
                value = 0;
            } else {
                break;
            }
        }
        return null;
    }

    /**
     * Five resident typefaces have numbers in the barcode range: Helvetica, Palatino, Avant Garde, Bookman and New
     * Century Schoolbook. The last is also Code 128 C, so it is text only with a text font's style and weight.
     */
    private boolean isTextFont() {
        double weight = written('b', 0);
        double style = written('s', 0);
        return switch (typeface) {
            case 24_580, 24_591, 24_607, 24_623 -> true;
            case 24_703 -> !text.contains(",") && (weight == 0 || weight == 3) && (style == 0 || style == 1);
            default -> false;
        };
    }

    public boolean isSecondary() {
        return text.charAt(0) == ')';
    }

    /** One of the values before a letter, or a default where it is missing, empty or 0. */
    double value(char letter, int index, double absent) {
        double value = written(letter, index);
        return value > 0 ? value : absent;
    }

    /** One of the values before a letter, or -1 where it is missing or empty. */
    double written(char letter, int index) {
        int end = text.lastIndexOf(letter);
        if (end < 2) {
            return -1;
        }
        int start = end;
        while (!Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        String[] values = text.substring(start, end).split(",", -1);
        try {
            return index < values.length ? Math.min(MAX_VALUE, Math.abs(Double.parseDouble(values[index]))) : -1;
        } catch (NumberFormatException e) {
            return -1;
        }
    }
}

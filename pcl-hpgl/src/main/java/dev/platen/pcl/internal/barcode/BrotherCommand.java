package dev.platen.pcl.internal.barcode;

import dev.platen.page.Units;
import dev.platen.spi.JobInput;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The body of Brother's {@code ESC i}: letters with their numbers, then {@code b}, data and a backslash.
 *
 * @param values the number after each letter, by the letter's code, or -1
 * @param action {@code b} for a barcode, {@code l} for enlarged characters, {@code e} for a box or {@code v} for a block
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares two of these, or changes their arrays.
public record BrotherCommand(int[] values, char action, String data) {
    /** The units that {@code u} chooses among. */
    private static final double[] UNITS = {
        Units.MILLIMETRE,
        Units.dot(10),
        Units.dot(100),
        Units.dot(12),
        Units.dot(120),
        Units.MILLIMETRE / 10,
        Units.dot(300),
        Units.dot(720)
    };

    private static final int MAX_LENGTH = 1024;
    private static final int MAX_VALUE = 32_767;
    private static final int LOWER_CASE_BIT = 0x20;

    /** Reads what follows {@code ESC i}. If that is malformed or has no end, nothing is consumed and null returned. */
    public static @Nullable BrotherCommand read(JobInput input) {
        int[] values = new int['z' + 1];
        Arrays.fill(values, -1);
        int letter = 0;
        for (int at = 0; at < MAX_LENGTH; at++) {
            int b = input.peek(at);
            int lower = b | LOWER_CASE_BIT;
            if (b >= '0' && b <= '9') {
                values[letter] = Math.min(MAX_VALUE, 10 * values[letter] + b - '0');
            } else if (lower == 'e' || lower == 'v') {
                input.skip(at + 1L);
                return new BrotherCommand(values, (char) lower, "");
            } else if (lower == 'b' || lower == 'l') {
                String data = data(input, at + 1);
                return data == null ? null : new BrotherCommand(values, (char) lower, data);
            } else if (lower >= 'a' && lower <= 'z') {
                letter = lower == 'd' ? 'h' : lower;
                values[letter] = 0;
            } else if (b != ' ') {
                break;
            }
        }
        return null;
    }

    /** Consumes all up to a lone backslash. A doubled one is data. */
    private static @Nullable String data(JobInput input, int start) {
        StringBuilder data = new StringBuilder();
        for (int at = start; at < MAX_LENGTH && input.peek(at) != JobInput.END; at++) {
            if (input.peek(at) == '\\' && input.peek(++at) != '\\') {
                input.skip(at);
                return data.toString();
            }
            data.append((char) input.peek(at));
        }
        return null;
    }

    int value(char letter, int absent) {
        return values[letter] < 0 ? absent : values[letter];
    }

    /** A value in the command's unit, as page units. */
    double length(char letter, double absent) {
        int unit = value('u', 0);
        return values[letter] < 0 ? absent : values[letter] * UNITS[unit < UNITS.length ? unit : 0];
    }
}

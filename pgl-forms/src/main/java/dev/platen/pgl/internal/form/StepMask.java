package dev.platen.pgl.internal.form;

import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.pgl.internal.syntax.Reporter;

/**
 * The step of an incremental text or barcode. A digit of the mask is added to the position under it, a carry passes
 * over {@code L}, and any other character stops it.
 */
public record StepMask(String mask, boolean down) implements Counter.Step {
    private static final int BAD_LENGTH = 133;
    private static final int LETTERS = 26;

    /** Reads {@code [+|-]MASK;[RPTn;][RSTn;]}. */
    public static Counter read(Parameters line) {
        boolean up = line.skip('+');
        boolean down = !up && line.skip('-');
        if (up || down) {
            // TallyGenicom's manual makes the direction a parameter of its own.
            line.skip(';');
        }
        String mask = line.keyword();
        if (mask.isEmpty() || mask.length() > Content.Slot.MAX_LENGTH) {
            throw new PglException(
                    PglCode.INCREMENT,
                    BAD_LENGTH,
                    "a step mask must have from 1 to " + Content.Slot.MAX_LENGTH + " characters");
        }
        return Counter.read(new StepMask(mask, down), line);
    }

    @Override
    public String apply(String start, long steps) {
        if (start.length() > mask.length()) {
            throw new PglException(
                    PglCode.INCREMENT,
                    BAD_LENGTH,
                    "the start value " + Quote.of(start) + " is longer than its mask " + Quote.of(mask));
        }
        char[] value = (" ".repeat(mask.length() - start.length()) + start).toCharArray();
        long carry = 0;
        char first = '0';
        for (int i = value.length - 1; i >= 0; i--) {
            int digit = Character.digit(mask.charAt(i), 10);
            if (digit < 0 && mask.charAt(i) != 'L') {
                carry = 0;
                first = '0';
            } else if (digit >= 0 && (value[i] == ' ' || firstOfKind(value[i]) != 0)) {
                // Label drivers put mask digits over hyphens too, which then act as L.
                first = value[i] == ' ' ? first : firstOfKind(value[i]);
                carry = add(value, i, first, carry + (down ? -steps : steps) * digit);
            }
        }
        return new String(value);
    }

    @Override
    public void check(String start, Reporter reporter, Location location) {
        int padding = mask.length() - start.length();
        for (int i = 0; padding >= 0 && i < start.length(); i++) {
            char c = start.charAt(i);
            if (Character.isDigit(mask.charAt(padding + i)) && c != ' ' && firstOfKind(c) == 0) {
                reporter.report(
                        PglCode.MASK_DIGIT,
                        location,
                        "the mask " + Quote.of(mask) + " has a digit over the " + Quote.of(String.valueOf(c))
                                + " of " + Quote.of(start)
                                + ", which a printer refuses (write L there); the field prints and counts past it");
                return;
            }
        }
    }

    /** Adds to one position and gives the carry. A blank stays until something is added, and then shows 1 or A. */
    private static long add(char[] value, int position, char first, long amount) {
        if (amount == 0) {
            return 0;
        }
        int base = first == '0' ? 10 : LETTERS;
        int blank = first != '0' && amount > 0 ? -1 : 0;
        long total = amount + (value[position] == ' ' ? blank : value[position] - first);
        value[position] = (char) (first + Math.floorMod(total, base));
        return Math.floorDiv(total, base);
    }

    private static char firstOfKind(char c) {
        return c >= '0' && c <= '9' ? '0' : c >= 'A' && c <= 'Z' ? 'A' : c >= 'a' && c <= 'z' ? 'a' : 0;
    }
}

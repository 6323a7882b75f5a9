package dev.platen.pgl.internal.lineprinter;

import dev.platen.spi.JobInput;

/** Peeks whether a job has running text between its forms, so that even its first form can go on the text's paper. */
final class TextBetweenForms {
    private TextBetweenForms() {}

    /** Whether more than so many lines of text follow the NORMAL after a form, with another form after them. */
    static boolean isAhead(JobInput input, int strayLines) {
        boolean hasForm = false;
        boolean afterNormal = false;
        boolean lineStart = true;
        int lines = 0;
        for (int at = 0, b; (b = input.peek(at)) != JobInput.END && b != JobInput.ESC; at++) {
            if (lineStart && isCommand(input, at)) {
                boolean executes = input.matches(at + 1, "EXECUTE");
                if (executes && lines > strayLines) {
                    return true;
                }
                hasForm |= executes;
                afterNormal = hasForm && input.matches(at + 1, "NORMAL");
            } else if (lineStart && b > ' ' && afterNormal) {
                lines++;
            }
            lineStart = b < ' ' || (lineStart && b == ' ');
        }
        return false;
    }

    /** Jobs that follow one another may each have their own command character, so any sign before a capital counts. */
    private static boolean isCommand(JobInput input, int at) {
        int sign = input.peek(at);
        return sign > ' ' && !Character.isLetterOrDigit(sign) && Character.isUpperCase(input.peek(at + 1));
    }
}

package dev.platen.zpl.internal.job;

import dev.platen.spi.Interpreter;
import dev.platen.spi.JobInput;
import dev.platen.zpl.internal.syntax.Syntax;

/** Tells ZPL from other languages, by peeking. PGL and Code V can have the same prefixes, but not {@code ^XA}. */
final class Detector {
    /** How far the first command is looked for. Label programs put a few lines of their own before it. */
    private static final int MAX_PREAMBLE_BYTES = 4096;

    private static final int ESC = 0x1B;
    private static final int MAX_OBJECT_NAME = 40;

    private Detector() {}

    /** How well the start of a job fits ZPL. */
    static Interpreter.Fit fit(JobInput input) {
        boolean hasText = false;
        for (int at = 0, b; at < MAX_PREAMBLE_BYTES && (b = input.peek(at)) != JobInput.END && b != ESC; at++) {
            if (startsAt(input, at, Syntax.DEFAULT)) {
                return hasText ? Interpreter.Fit.LIKELY : Interpreter.Fit.CERTAIN;
            }
            hasText |= b > ' ';
        }
        return Interpreter.Fit.NO;
    }

    /** Whether a format or a download unmistakably starts this far ahead. */
    static boolean startsAt(JobInput input, int at, Syntax syntax) {
        int b = input.peek(at);
        if (b == syntax.formatPrefix()) {
            int next = at + 3;
            while (next < at + MAX_PREAMBLE_BYTES && input.peek(next) >= 0 && input.peek(next) <= ' ') {
                next++;
            }
            return (input.matches(at + 1, "XA") || input.matches(at + 1, "xa"))
                    && (input.peek(next) == b || input.peek(next) == syntax.controlPrefix());
        }
        return b == syntax.controlPrefix() && isDownload(input, at + 1);
    }

    private static boolean isDownload(JobInput input, int start) {
        int at = start + 2;
        while (at < start + MAX_OBJECT_NAME && input.peek(at) > ' ' && ",;".indexOf(input.peek(at)) < 0) {
            at++;
        }
        return input.peek(start) == 'D' && "GYUTB".indexOf(input.peek(start + 1)) >= 0 && input.peek(at) == ',';
    }
}

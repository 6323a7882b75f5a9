package dev.platen.zpl.internal.job;

import dev.platen.spi.Interpreter;
import dev.platen.spi.JobInput;
import dev.platen.zpl.internal.syntax.CommandReader;
import dev.platen.zpl.internal.syntax.Syntax;
import java.util.List;
import java.util.stream.IntStream;

/** Tells ZPL from other languages, by peeking. PGL and Code V can have the same prefixes, but not the same commands. */
final class Detector {
    /** How far the first format is looked for. Label programs put some set-up of their own before it. */
    private static final int MAX_PREAMBLE_BYTES = 4096;

    /** More lines of other text than this are a document of their own, and not a remark on the label. */
    private static final int MAX_REMARK_LINES = 3;

    /** What starts a line of set-up: a command, a driver's XML or JSON, a settings command, or a comment. */
    private static final String SET_UP_STARTS = "^~<{$!/#;";

    /** The control commands that hosts send before a format, or on their own. None of them starts a PGL command. */
    private static final List<String> OPENINGS =
            List.of("CC", "CD", "CT", "EG", "HI", "HM", "HQ", "HS", "JA", "JC", "JR", "JS", "JX", "PS", "SD", "TA");

    private static final int MAX_NAME_BYTES = 40;
    private static final int NAME_END = 3;

    private final JobInput input;
    private final Syntax syntax;

    Detector(JobInput input, Syntax syntax) {
        this.input = input;
        this.syntax = syntax;
    }

    /** How well the start of a job fits ZPL. */
    Interpreter.Fit fit() {
        boolean hasText = false;
        boolean isLineStart = true;
        int remarks = 0;
        for (int at = 0; at < MAX_PREAMBLE_BYTES && remarks <= MAX_REMARK_LINES; at++) {
            int b = input.peek(at);
            if (b == JobInput.END || b == JobInput.ESC || (b == '\f' && hasText)) {
                break;
            }
            // The very first command needs less to show for itself than one that stands in other text.
            boolean opens = hasText ? isOpening(at) && changesPrefix(at) : isOpening(at) || hasStartCommand(at);
            if (opens || startsAt(at)) {
                return hasText ? Interpreter.Fit.LIKELY : Interpreter.Fit.CERTAIN;
            }
            remarks += isLineStart && b > ' ' && SET_UP_STARTS.indexOf(b) < 0 ? 1 : 0;
            isLineStart = b == '\n' || b == '\r' || (isLineStart && b <= ' ');
            hasText |= b > ' ';
        }
        return Interpreter.Fit.NO;
    }

    /** Whether ZPL starts at the next byte, in the middle of another language. */
    boolean takesOver() {
        int b = input.peek();
        if (b == 'C' || b == CommandReader.DLE) {
            // Zebra's drivers start each job by setting the prefixes back, whatever they were.
            return input.matches(b == 'C' ? 0 : 1, "CT~~CD,");
        }
        return startsAt(0) || (isOpening(0) && (changesPrefix(0) || leadsToFormat()));
    }

    /** Whether a format, a download or a status query stands this far ahead. */
    private boolean startsAt(int at) {
        if (hasStartCommand(at)) {
            return isFormatStart(at);
        }
        return input.peek(at) == syntax.controlPrefix() && (isDownload(at) || isQuery(at));
    }

    private boolean hasStartCommand(int at) {
        return input.peek(at) == syntax.formatPrefix() && hasStartName(at);
    }

    private boolean hasStartName(int at) {
        return input.matches(at + 1, "XA") || input.matches(at + 1, "xa");
    }

    /** A mention of {@code ^XA} in a text has no command after it, nor a line to itself. */
    private boolean isFormatStart(int at) {
        if (!hasStartName(at)) {
            return false;
        }
        boolean isAlone = false;
        for (int next = at + NAME_END, b; (b = input.peek(next)) != JobInput.END; next++) {
            if (b > ' ') {
                return isAlone || b == input.peek(at) || b == syntax.controlPrefix();
            }
            isAlone |= (b == '\r' || b == '\n') && at == 0;
        }
        // On a connection the next command may not have come yet.
        return at == 0;
    }

    private boolean isDownload(int at) {
        if (input.peek(at + 1) != 'D' || "GYUTB".indexOf(input.peek(at + 2)) < 0) {
            return false;
        }
        int end = at + NAME_END;
        while (end < at + MAX_NAME_BYTES && input.peek(end) > ' ' && ",;".indexOf(input.peek(end)) < 0) {
            end++;
        }
        return input.peek(end) == syntax.delimiter();
    }

    private boolean isQuery(int at) {
        int next = input.peek(at + NAME_END);
        boolean isWhole = next < ' ' || next == syntax.formatPrefix() || next == syntax.controlPrefix();
        return isWhole && (input.matches(at + 1, "HS") || input.matches(at + 1, "HI"));
    }

    private boolean isOpening(int at) {
        return input.peek(at) == syntax.controlPrefix()
                && OPENINGS.stream().anyMatch(name -> input.matches(at + 1, name))
                && (!Character.isLetter(input.peek(at + NAME_END))
                        || input.matches(at + 1, "JS")
                        || input.matches(at + 1, "HQ"));
    }

    /** Whether a new format prefix is set, and a format starts with it. */
    private boolean changesPrefix(int at) {
        for (int next = at + NAME_END + 1; input.matches(at + 1, "CC") && next < at + MAX_NAME_BYTES; next++) {
            if (input.peek(next) == input.peek(at + NAME_END) && isFormatStart(next)) {
                return true;
            }
        }
        return false;
    }

    private boolean leadsToFormat() {
        return IntStream.range(NAME_END, MAX_NAME_BYTES).anyMatch(this::startsAt);
    }
}

package dev.platen.pcl.internal.text;

import dev.platen.pcl.internal.state.PclCode;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.spi.JobInput;
import java.util.Locale;
import java.util.Set;

/** Skips the blocks of Kyocera's PRESCRIBE, {@code !R! ... EXIT;}, that jobs put among their PCL. */
final class Prescribe {
    private static final String START = "!R!";
    private static final String EXIT = "EXIT";

    /** The commands that put text, lines, barcodes or a stored macro on the page. Most others choose trays and fonts. */
    private static final Set<String> PRINTING = Set.of(
            "AMCR", "ARC", "BARC", "BLK", "BOX", "CALL", "CIR", "CTXT", "DAP", "DRP", "DRPA", "DZP", "FILL", "PIE",
            "RTXT", "RVCD", "RVRD", "STRK", "TEXT", "XBAR");

    private Prescribe() {}

    /** The length of the block that starts this far ahead, or 0 if none does. Without its EXIT, it is text. */
    static int length(JobInput input, int ahead) {
        if (!input.matches(ahead, START)) {
            return 0;
        }
        for (int at = ahead + START.length(); at > 0; ) {
            int end = pastCommand(input, at);
            if (end > 0 && name(input, at).equals(EXIT)) {
                return end - ahead;
            }
            at = end;
        }
        return 0;
    }

    /** Skips the block that is next, and tells whether there was one. */
    static boolean skip(JobInput input, PrintContext context) {
        int length = length(input, 0);
        if (length == 0) {
            return false;
        }
        context.offset = input.offset();
        String printing = null;
        for (int at = START.length(); at < length && printing == null; at = pastCommand(input, at)) {
            printing = PRINTING.contains(name(input, at)) ? name(input, at) : null;
        }
        if (printing == null) {
            context.report(PclCode.PRESCRIBE, "these commands set up a Kyocera printer (PRESCRIBE); they are skipped");
        } else {
            context.report(
                    PclCode.PRESCRIBE_PRINTS,
                    "these commands are Kyocera's PRESCRIBE, which Platen does not read; what " + printing
                            + " prints is missing");
        }
        input.skip(length);
        return true;
    }

    /** The place after the semicolon that ends a command, or 0 if none does. */
    private static int pastCommand(JobInput input, int start) {
        int quote = 0;
        for (int at = start, b; (b = input.peek(at)) != JobInput.END; at++) {
            if (quote != 0) {
                quote = b == quote ? 0 : quote;
            } else if (b == '\'' || b == '"') {
                quote = b;
            } else if (b == ';') {
                return at + 1;
            } else if (input.matches(at, START)) {
                return 0;
            }
        }
        return 0;
    }

    private static String name(JobInput input, int start) {
        int at = start;
        while (input.peek(at) >= 0 && input.peek(at) <= ' ') {
            at++;
        }
        StringBuilder name = new StringBuilder();
        while (name.length() < EXIT.length() && Character.isLetter(input.peek(at))) {
            name.append((char) input.peek(at++));
        }
        return name.toString().toUpperCase(Locale.ROOT);
    }
}

package dev.platen.pgl.internal.stream;

import dev.platen.pgl.internal.lineprinter.EscapeReader;
import dev.platen.spi.JobInput;
import org.jspecify.annotations.Nullable;

/**
 * Recognises keywords and line ends ahead in a job, in either case, by peeking alone.
 *
 * @param selectFormat whether SFON is in effect, under which a host may break a line inside a keyword
 */
record Keywords(JobInput input, boolean selectFormat) {
    static final String PTX_SETUP = "PTX_SETUP";

    /** SFON drops the host's bytes below this. */
    static final int FIRST_KEPT_BY_SFON = 0x10;

    // Looking ahead is bounded, so that a job full of SFCCs is still read in linear time. Real jobs need far less.
    private static final int MAX_KEYWORD_LENGTH = 16;
    private static final int MAX_PADDING = 256;
    private static final int MAX_SPOOLER_TAG_LENGTH = 256;

    /** The distance just past a word that stands this far ahead, or -1 if it does not. */
    int match(int ahead, String word) {
        int at = ahead;
        for (int i = 0; i < word.length(); i++) {
            at = kept(at);
            if (upper(input.peek(at++)) != word.charAt(i)) {
                return -1;
            }
        }
        return at;
    }

    /** The whole command whose SFCC stands this far ahead, if there is one. */
    @Nullable
    SfccCommand command(int ahead) {
        StringBuilder word = new StringBuilder(MAX_KEYWORD_LENGTH);
        int at = kept(ahead + 1);
        while (word.length() < MAX_KEYWORD_LENGTH && continuesKeyword(word, upper(input.peek(at)))) {
            word.append((char) upper(input.peek(at)));
            at = kept(at + 1);
        }
        SfccCommand command = SfccCommand.of(word.toString());
        if (command == null) {
            return null;
        }
        int end = command.isNumbered() ? pastDigits(at) : at;
        return (end > at || !command.isNumbered()) && endsKeyword(end, input.peek(ahead)) ? command : null;
    }

    /** Whether the SFCC this far ahead starts a word in capitals that ends as a keyword would. */
    boolean resemblesCommand(int ahead) {
        int at = ahead + 1;
        while (at <= ahead + MAX_KEYWORD_LENGTH && input.peek(at) >= 'A' && input.peek(at) <= 'Z') {
            at++;
        }
        return at > ahead + 1 ? endsKeyword(pastDigits(at), ';') : input.peek(at) == JobInput.END;
    }

    /** Whether a word stands alone on the rest of the line, this far ahead. */
    boolean isLine(int ahead, String word) {
        int end = match(pastBlanks(ahead), word);
        return end >= 0 && input.peek(pastBlanks(end)) < ' ';
    }

    /** The length of an {@code <xpml>} element this far ahead, which is meant for the Windows spooler, or 0. */
    int spoolerTag(int ahead) {
        if (input.matches(ahead, "<xpml>")) {
            for (int at = ahead + 1; at < ahead + MAX_SPOOLER_TAG_LENGTH; at++) {
                if (input.matches(at, "</xpml>")) {
                    return at + "</xpml>".length() - ahead;
                }
            }
        }
        return 0;
    }

    /** Whether carriage returns come with no line feed, but perhaps for one at the very end. */
    boolean endsLinesWithReturn() {
        int returns = 0;
        for (int at = 0, b; (b = input.peek(at)) != JobInput.END; at++) {
            if (b == JobInput.ESC) {
                // A line printer returns to overprint, and the bytes of its commands and images may be returns too.
                return returns > 0 && !EscapeReader.isLinePrintersOwn(input.peek(at + 1));
            } else if (b == '\n') {
                return returns > 1 && input.peek(at + 1) == JobInput.END;
            }
            returns += b == '\r' && input.peek(at + 1) != '\n' ? 1 : 0;
        }
        return returns > 0;
    }

    int pastBlanks(int ahead) {
        int at = ahead;
        while (at < ahead + MAX_PADDING && (input.peek(at) == ' ' || input.peek(at) == '\t')) {
            at++;
        }
        return at;
    }

    private boolean endsKeyword(int ahead, int sfcc) {
        int at = pastBlanks(ahead);
        int b = input.peek(at);
        return b <= ' ' || b == ';' || b == sfcc || (b == '(' && at > ahead) || spoolerTag(at) > 0;
    }

    private int pastDigits(int ahead) {
        int at = ahead;
        while (at < ahead + MAX_KEYWORD_LENGTH && input.peek(at) >= '0' && input.peek(at) <= '9') {
            at = kept(at + 1);
        }
        return at;
    }

    /** The distance of the first byte, from this one on, that SFON does not drop. */
    private int kept(int ahead) {
        int at = ahead;
        while (selectFormat
                && at < ahead + MAX_KEYWORD_LENGTH
                && input.peek(at) >= 0
                && input.peek(at) < FIRST_KEPT_BY_SFON) {
            at++;
        }
        return at;
    }

    private static boolean continuesKeyword(StringBuilder word, int b) {
        return (b >= 'A' && b <= 'Z') || b == '-' || (b == ' ' && "DELETE".contentEquals(word));
    }

    private static int upper(int b) {
        return b >= 'a' && b <= 'z' ? b - 'a' + 'A' : b;
    }
}

package dev.platen.pgl.internal.stream;

import dev.platen.pgl.internal.lineprinter.EscapeReader;
import dev.platen.spi.Interpreter.Fit;
import dev.platen.spi.JobInput;

/**
 * Tells PGL from other languages and finds its SFCC, which is set on the printer's panel and so seldom announced.
 *
 * <p>A whole command in capitals shows an SFCC that is common in real jobs. A command in lower case, or after any other
 * punctuation mark or control code, needs a CREATE, EXECUTE or LOGO command close by.
 */
public final class PglDetector {
    /** The SFCC as a printer leaves the factory. */
    public static final int DEFAULT_SFCC = '~';

    /** No SFCC is configured, or none was found. */
    public static final int UNKNOWN = -1;

    /**
     * A job sends only a few lines of settings before its first CREATE, EXECUTE or LOGO, and this many bytes hold them.
     */
    private static final int MAX_EVIDENCE_DISTANCE = 512;

    private final JobInput input;
    private final Keywords keywords;
    private final int configured;

    /** Looks at an input, with the only SFCC to accept or {@link #UNKNOWN}. */
    public PglDetector(JobInput input, int configured) {
        this.input = input;
        this.keywords = new Keywords(input, false);
        this.configured = configured;
    }

    /** Whether a byte could start a command at all: the quick test that spares other languages the full one. */
    public static boolean mayStartCommand(int b) {
        return b > 0
                && b != JobInput.ESC
                && b != ' '
                && b != ';'
                && (b < '\t' || b > '\r')
                && (b >= 0x80 || !Character.isLetterOrDigit(b));
    }

    /** How well the input fits PGL. The search stops at a PCL escape, since PCL reads on from there. */
    public Fit fit() {
        int first = find(true);
        if (first < 0) {
            return Fit.NO;
        }
        for (int at = 0; at < first; at += Math.max(1, keywords.spoolerTag(at))) {
            if (input.peek(at) > ' ' && keywords.spoolerTag(at) == 0) {
                return Fit.LIKELY;
            }
        }
        return Fit.CERTAIN;
    }

    /** The SFCC of the first command ahead, which may be the one in use, or {@link #UNKNOWN}. */
    public int firstSfcc(int current) {
        int first = input.peek() == current && atCommand(0) ? 0 : find(false);
        return first < 0 ? UNKNOWN : input.peek(first);
    }

    /** Whether PGL starts at the next byte, in the middle of another language's text. */
    public boolean takesOver(int sfcc, boolean quiet) {
        int b = input.peek();
        if (b == '!' && atSetup(0)) {
            return true;
        } else if (quiet) {
            return b == sfcc && keywords.command(0) == SfccCommand.LISTEN;
        } else if (keywords.spoolerTag(0) > 0) {
            return true;
        }
        if (b != sfcc && !isCommon(b)) {
            return startsForm(0);
        }
        SfccCommand command = keywords.command(0);
        return atCommand(0) && (((command == null || command.opensJob()) && isInCapitals(0)) || hasEvidence(0));
    }

    /** Whether the next byte is an SFCC, on the evidence of a command that defines or executes something with it. */
    public boolean atNewSfcc() {
        return configured == UNKNOWN && atCommand(0) && hasEvidence(0);
    }

    /** Whether the next bytes are an SFCC command written with the default SFCC, which is obeyed on any printer. */
    public boolean atAnnouncement() {
        return input.peek() == DEFAULT_SFCC && keywords.command(0) == SfccCommand.SFCC;
    }

    private int find(boolean orSetup) {
        boolean lineStart = true;
        boolean linePrinter = false;
        for (int at = 0, b; (b = input.peek(at)) != JobInput.END; at++) {
            if (b == JobInput.ESC) {
                linePrinter = EscapeReader.isLinePrintersOwn(input.peek(at + 1))
                        || (linePrinter && input.peek(at + 1) == 'E');
                if (!linePrinter) {
                    return -1;
                }
            } else if (b == '!' && orSetup && atSetup(at)) {
                return at;
            } else if (isCommon(b) && atCommand(at) && (isInCapitals(at) || hasEvidence(at))) {
                return at;
            } else if (lineStart && configured == UNKNOWN && mayStartCommand(b) && atCommand(at) && hasEvidence(at)) {
                return at;
            }
            lineStart = b < ' ' || b == '>' || (lineStart && b == ' ');
        }
        return -1;
    }

    private boolean isCommon(int b) {
        return configured == UNKNOWN ? b == DEFAULT_SFCC || b == '^' : b == configured;
    }

    private boolean isInCapitals(int ahead) {
        return Character.isUpperCase(input.peek(ahead + 1)) && Character.isUpperCase(input.peek(ahead + 2));
    }

    private boolean atSetup(int ahead) {
        return keywords.match(ahead + 1, Keywords.PTX_SETUP) >= 0;
    }

    private boolean atCommand(int ahead) {
        return keywords.command(ahead) != null
                || input.matches(ahead + 1, "IGON")
                || input.matches(ahead + 1, "SFON")
                || input.matches(ahead + 1, "HEXON");
    }

    private boolean hasEvidence(int ahead) {
        int sfcc = input.peek(ahead);
        for (int at = ahead; at < ahead + MAX_EVIDENCE_DISTANCE; at++) {
            if (input.peek(at) == sfcc && startsForm(at)) {
                return true;
            }
        }
        return false;
    }

    private boolean startsForm(int ahead) {
        return (configured == UNKNOWN ? mayStartCommand(input.peek(ahead)) : input.peek(ahead) == configured)
                && (keywords.match(ahead + 1, "CREATE;") >= 0
                        || keywords.match(ahead + 1, "EXECUTE;") >= 0
                        || keywords.match(ahead + 1, "LOGO;") >= 0);
    }
}

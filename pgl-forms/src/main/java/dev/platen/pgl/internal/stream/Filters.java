package dev.platen.pgl.internal.stream;

import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.spi.JobInput;

/**
 * Changes the bytes of a job before the parser sees them. IGON drops everything up to IGOFF, SFON drops the host's line
 * ends, and HEXON decodes hexadecimal digits. Spooler tags are dropped too, and lines that end in CR alone get an LF.
 */
public final class Filters {
    /** An answer of {@link #apply}: no filter has touched the byte. */
    static final int UNCHANGED = -2;

    /** An answer of {@link #apply}: a filter has consumed bytes and left nothing in their place. */
    static final int DROPPED = -3;

    /** How the filters' own commands start. The SFCC of any other command is spared a comparison with each of them. */
    private static final String FIRST_LETTERS = "HIShis";

    private static final int HEX_MARKER = '%';

    private final InputStack inputs;
    private final Reporter reporter;
    private boolean selectFormat;
    private boolean hex;
    private boolean insideHex;
    private boolean returnEndsLine;

    Filters(InputStack inputs, Reporter reporter) {
        this.inputs = inputs;
        this.reporter = reporter;
    }

    /** Turns SFON and HEXON off. */
    public void reset() {
        selectFormat = false;
        hex = false;
        insideHex = false;
    }

    public boolean isHex() {
        return hex;
    }

    boolean isInsideHex() {
        return insideHex;
    }

    /** Whether SFON is in effect. */
    public boolean selectsFormat() {
        return selectFormat;
    }

    /** Whether the lines of the job end in CR alone. */
    public boolean returnEndsLine() {
        return returnEndsLine;
    }

    void guessLineEnds() {
        returnEndsLine = keywords().endsLinesWithReturn();
    }

    Keywords keywords() {
        return new Keywords(inputs.current(), selectFormat);
    }

    /**
     * Offers the next byte to the filters, and gives the byte that replaces it, {@link #DROPPED} or {@link #UNCHANGED}.
     */
    int apply(int b, int sfcc, boolean quiet) {
        if (b == sfcc) {
            // A run of hexadecimal digits that lacks its closing marker must not garble the next keyword.
            insideHex = false;
            boolean mayBeOwn =
                    selectFormat || FIRST_LETTERS.indexOf(inputs.current().peek(1)) >= 0;
            return quiet || !mayBeOwn ? UNCHANGED : obeyCommand(sfcc);
        } else if (b == '<') {
            return replace(keywords().spoolerTag(0), DROPPED);
        } else if (selectFormat && !quiet && b < Keywords.FIRST_KEPT_BY_SFON) {
            return replace(1, DROPPED);
        } else if (b == '\r' && returnEndsLine && inputs.current().peek(1) != '\n') {
            inputs.countLine();
            return replace(1, '\n');
        }
        return hex && !quiet ? decodeHex(b) : UNCHANGED;
    }

    /** Consumes the CR of a line that ends in LF CR. Raw data may follow a line, so no filter looks at the byte. */
    void skipStrayReturn() {
        JobInput input = inputs.current();
        if (!returnEndsLine && !selectFormat && input.peek() == '\r' && input.peek(1) != '\n') {
            input.read();
        }
    }

    private int obeyCommand(int sfcc) {
        if (take("IGON")) {
            skipToIgoff(sfcc);
        } else if (take("SFON")) {
            selectFormat = true;
        } else if (take("SFOFF")) {
            selectFormat = false;
        } else if (take("HEXON")) {
            hex = true;
        } else if (take("HEXOFF")) {
            hex = false;
        } else if (!take("IGOFF")) {
            return selectFormat ? takePaperMotion() : UNCHANGED;
        }
        return DROPPED;
    }

    /** Under SFON a host writes its control codes as commands. */
    private int takePaperMotion() {
        if (keywords().match(1, "CREATE;") < 0 && take("CR")) {
            return '\r';
        }
        return take("LF") ? '\n' : take("FF") ? '\f' : UNCHANGED;
    }

    private boolean take(String command) {
        int end = keywords().match(1, command);
        return end > 0 && inputs.current().skip(end) > 0;
    }

    private void skipToIgoff(int sfcc) {
        JobInput input = inputs.current();
        Location start = inputs.location();
        boolean hasContent = false;
        while (input.peek() != JobInput.END && !input.atUniversalExit()) {
            if (input.peek() == sfcc && take("IGOFF")) {
                return;
            }
            hasContent |= input.read() > ' ';
        }
        if (hasContent) {
            reporter.report(PglCode.DATA_SKIPPED, start, "IGON has no IGOFF; the rest of the job is ignored");
        }
    }

    private int decodeHex(int b) {
        if (b == HEX_MARKER) {
            insideHex = !insideHex;
            return replace(1, DROPPED);
        }
        int high = Character.digit(b, 16);
        int low = Character.digit(inputs.current().peek(1), 16);
        return insideHex && high >= 0 && low >= 0 ? replace(2, high << 4 | low) : UNCHANGED;
    }

    private int replace(int count, int replacement) {
        return inputs.current().skip(count) > 0 ? replacement : UNCHANGED;
    }
}

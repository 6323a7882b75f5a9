package dev.platen.pgl.internal.stream;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.pgl.internal.lineprinter.EscapeReader;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.spi.JobInput;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The bytes that the parser sees: the job or a stored file, after IGON, SFON and HEXON have had their effect. It ends
 * at a universal exit.
 */
public final class Source {
    public static final int END = JobInput.END;

    private static final int NONE = -2;
    private static final int HEX_MARKER = '%';
    private static final int LONGEST_PREFIX = 256;

    /** What starting a stored file counts for against the limit, so that empty ones cannot run for ever. */
    private static final int COST_OF_A_RUN = 1024;

    private final Limits limits;
    private final Reporter reporter;
    private final Deque<JobInput> suspended = new ArrayDeque<>();
    private JobInput job = new JobInput(new byte[0], 0);
    private JobInput input = job;
    private Keywords keywords = new Keywords(input, false);
    private int sfcc = Detector.DEFAULT_SFCC;
    private int produced = NONE;
    private boolean hasEnded;
    private boolean quiet;
    private boolean selectFormat;
    private boolean hex;
    private boolean insideHex;
    private boolean returnEndsLine;
    private long linesEndedByReturn;
    private long expansion;
    private long lastRunAt = -1;
    private int chainedRuns;

    public Source(Limits limits, Reporter reporter) {
        this.limits = limits;
        this.reporter = reporter;
    }

    /** Starts on a stretch of PGL. */
    public void attach(JobInput newJob) {
        job = newJob;
        suspended.clear();
        hasEnded = false;
        produced = NONE;
        readFrom(newJob);
        returnEndsLine = keywords.endsLinesWithReturn();
    }

    /** Turns the filters off. */
    public void reset() {
        quiet = false;
        selectFormat = false;
        hex = false;
        insideHex = false;
        readFrom(input);
    }

    public int sfcc() {
        return sfcc;
    }

    public void setSfcc(int sfcc) {
        this.sfcc = sfcc;
    }

    public boolean isQuiet() {
        return quiet;
    }

    /** While quiet, the filter commands are text like any other. */
    public void setQuiet(boolean quiet) {
        this.quiet = quiet;
    }

    /** Whether the next byte is the job's own, so that another language could take over at it. */
    public boolean atJobByte() {
        return suspended.isEmpty() && produced == NONE;
    }

    /** Whether the parser has met the end, which may have ended a command that has more to come. */
    public boolean hasEnded() {
        return hasEnded;
    }

    /** Whether all that has been read is whole, and no stored file has bytes left. */
    public boolean isBetweenCommands() {
        while (!suspended.isEmpty() && input.peek() == END) {
            readFrom(suspended.pop());
        }
        return !hasEnded && !insideHex && atJobByte();
    }

    public boolean isHex() {
        return hex;
    }

    public boolean selectsFormat() {
        return selectFormat;
    }

    public boolean returnEndsLine() {
        return returnEndsLine;
    }

    /** Where the next byte stands in the job; inside a stored file, where the job ran it. */
    public Location location() {
        return new Location(job.offset(), job.line() + linesEndedByReturn);
    }

    /** Reads a stored file before any more of the job. */
    public void run(byte[] file) {
        expansion += file.length + COST_OF_A_RUN;
        // A file that ends by running itself has left the stack by then, but the job has not moved on.
        chainedRuns = job.offset() != lastRunAt ? 0 : chainedRuns + (suspended.isEmpty() ? 1 : 0);
        lastRunAt = job.offset();
        limits.check(Limit.MACRO_DEPTH, suspended.size() + chainedRuns + 1L);
        limits.check(Limit.MACRO_EXPANSION, expansion);
        suspended.push(input);
        readFrom(new JobInput(file, 0));
    }

    /** A page has come out, so stored files may run again. */
    public void pagePrinted() {
        expansion = 0;
    }

    /** The next byte without consuming it, or {@link #END}. */
    public int peek() {
        if (produced != NONE) {
            return produced;
        }
        int b = input.peek();
        return b > EscapeReader.ESC && b != sfcc && b != '<' && !hex ? b : filter();
    }

    /** The next byte, or {@link #END}. */
    public int read() {
        int b = peek();
        if (produced != NONE) {
            produced = NONE;
        } else if (b != END) {
            input.read();
        }
        return b;
    }

    /** The command that starts at the next byte, if one does. */
    public @Nullable Command command() {
        return peek() == sfcc && produced == NONE ? keywords.command(0) : null;
    }

    /** Whether the SFCC is next, with a word that looks like a command. */
    public boolean resemblesCommand() {
        return peek() == sfcc && produced == NONE && keywords.resemblesCommand(0);
    }

    /** Whether a PTX_SETUP block starts at the next byte. A printer can be set to take the SFCC for its {@code !}. */
    public boolean atSetup() {
        int b = peek();
        return (b == '!' || b == sfcc) && produced == NONE && keywords.match(1, Keywords.PTX_SETUP) >= 0;
    }

    /** Discards the text that stands before a command on this line, if the line has a command. */
    public void skipToCommand() {
        for (int at = 0; produced == NONE && at < LONGEST_PREFIX && input.peek(at) >= ' '; at++) {
            if (input.peek(at) == sfcc && keywords.command(at) != null) {
                input.skip(at);
                return;
            }
        }
    }

    /**
     * Reads unfiltered bytes up to a marker, which is left to be read, or to the end of the input.
     *
     * @param limit what the bytes count against, twice: as they came, and as the commands that would send them again
     */
    public byte[] readRawUntil(int first, String rest, Limit limit) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int b; (b = input.peek()) != END && (b != first || keywords.match(1, rest) < 0); ) {
            limits.check(limit, 2L * bytes.size());
            bytes.write(input.read());
        }
        return bytes.toByteArray();
    }

    Keywords keywords() {
        return keywords;
    }

    /** A byte ahead as the host sent it. Looking at it sets off no filter. */
    int peekRaw(int ahead) {
        return input.peek(ahead);
    }

    /** Consumes the CR of a line that ends in LF CR. Raw data may follow a line, so no filter looks at the byte. */
    void skipStrayReturn() {
        if (!returnEndsLine && !selectFormat && input.peek() == '\r' && input.peek(1) != '\n') {
            input.read();
        }
    }

    private void readFrom(JobInput next) {
        input = next;
        keywords = new Keywords(next, selectFormat);
    }

    private int filter() {
        while (produced == NONE) {
            int b = input.peek();
            if (b == END && !suspended.isEmpty()) {
                readFrom(suspended.pop());
            } else if (b == END || (b == EscapeReader.ESC && suspended.isEmpty() && input.atUniversalExit())) {
                hasEnded = true;
                return END;
            } else if (!consumed(b)) {
                return b;
            }
        }
        return produced;
    }

    /** Lets a filter take the next byte and those that belong with it; it may leave another in their place. */
    private boolean consumed(int b) {
        if (b == sfcc) {
            // A run of hexadecimal digits that lacks its closing marker must not garble the next keyword.
            insideHex = false;
            return !quiet && obeyFilterCommand();
        } else if (b == '<') {
            return input.skip(keywords.spoolerTag(0)) > 0;
        } else if (selectFormat && !quiet && b < Keywords.FIRST_KEPT_BY_SFON) {
            return input.read() != END;
        } else if (b == '\r' && returnEndsLine && input.peek(1) != '\n') {
            linesEndedByReturn++;
            return replace(1, '\n');
        }
        return hex && !quiet && decodeHex(b);
    }

    private boolean obeyFilterCommand() {
        if (take("IGON")) {
            ignore();
        } else if (take("SFON")) {
            selectFormat = true;
            readFrom(input);
        } else if (take("SFOFF")) {
            selectFormat = false;
            readFrom(input);
        } else if (take("HEXON")) {
            hex = true;
        } else if (take("HEXOFF")) {
            hex = false;
            insideHex = false;
        } else {
            return take("IGOFF") || (selectFormat && takePaperMotion());
        }
        return true;
    }

    private boolean takePaperMotion() {
        if (keywords.match(1, "CREATE;") < 0 && take("CR")) {
            produced = '\r';
        } else if (take("LF")) {
            produced = '\n';
        } else if (take("FF")) {
            produced = '\f';
        }
        return produced != NONE;
    }

    private boolean take(String filterCommand) {
        int end = keywords.match(1, filterCommand);
        return end > 0 && input.skip(end) > 0;
    }

    private void ignore() {
        Location start = location();
        boolean anything = false;
        while (input.peek() != END && !input.atUniversalExit()) {
            if (input.peek() == sfcc && take("IGOFF")) {
                return;
            }
            anything |= input.read() > ' ';
        }
        if (anything) {
            reporter.report(PglCode.DATA_SKIPPED, start, "IGON has no IGOFF; the rest of the job is ignored");
        }
    }

    private boolean decodeHex(int b) {
        if (b == HEX_MARKER) {
            insideHex = !insideHex;
            return input.read() != END;
        }
        int high = Character.digit(b, 16);
        int low = Character.digit(input.peek(1), 16);
        return insideHex && high >= 0 && low >= 0 && replace(2, high << 4 | low);
    }

    private boolean replace(int count, int b) {
        input.skip(count);
        produced = b;
        return true;
    }
}

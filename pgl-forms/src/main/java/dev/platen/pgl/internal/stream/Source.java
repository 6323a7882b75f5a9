package dev.platen.pgl.internal.stream;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.device.Device;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.spi.JobInput;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * The bytes that the parser sees, and the commands that start at them. They come from the job or a stored file, pass
 * through the {@link Filters}, and end at a universal exit.
 */
public final class Source {
    public static final int END = JobInput.END;

    private static final int NONE = Filters.UNCHANGED;

    /** SKIP PREFIX looks this far for a command, which is about the longest line that a printer takes. */
    private static final int MAX_PREFIX_LENGTH = 256;

    private final Limits limits;
    private final InputStack inputs;
    public final Filters filters;
    public int sfcc = PglDetector.DEFAULT_SFCC;

    /** The next byte, if a filter has made it from others. */
    private int produced = NONE;

    private boolean hasEnded;

    /** While quiet, the filter commands are text like any other. */
    public boolean quiet;

    public Source(Limits limits, Device device, Reporter reporter) {
        this.limits = limits;
        this.inputs = new InputStack(limits, device);
        this.filters = new Filters(inputs, reporter);
    }

    /** Starts on a stretch of PGL. */
    public void attach(JobInput job) {
        inputs.attach(job);
        hasEnded = false;
        produced = NONE;
        filters.guessLineEnds();
    }

    /** Whether the next byte is the job's own, so that another language could take over at it. */
    public boolean atJobByte() {
        return inputs.isInJob() && produced == NONE;
    }

    /** Whether the parser has met the end, which may have ended a command that has more to come. */
    public boolean hasEnded() {
        return hasEnded;
    }

    /** Whether all that has been read is whole, and no stored file has bytes left. */
    public boolean isBetweenCommands() {
        inputs.peekPastEndedFiles();
        return !hasEnded && !filters.isInsideHex() && atJobByte();
    }

    /** Where the next byte stands in the job. */
    public Location location() {
        return inputs.location();
    }

    /** Reads a stored file before any more of the job. */
    public void run(byte[] file) {
        inputs.push(file);
    }

    /** The next byte without consuming it, or {@link #END}. */
    public int peek() {
        if (produced != NONE) {
            return produced;
        }
        int b = inputs.current().peek();
        boolean concernsNoFilter = b > JobInput.ESC && b != sfcc && b != '<' && !filters.isHex();
        return concernsNoFilter ? b : filter();
    }

    /** The next byte, or {@link #END}. */
    public int read() {
        int b = peek();
        if (produced != NONE) {
            produced = NONE;
        } else if (b != END) {
            inputs.current().read();
        }
        return b;
    }

    /** The command that starts at the next byte, if one does. */
    public @Nullable SfccCommand command() {
        return peek() == sfcc && produced == NONE ? filters.keywords().command(0) : null;
    }

    /** Whether the SFCC is next, with a word that looks like a command. */
    public boolean resemblesCommand() {
        return peek() == sfcc && produced == NONE && filters.keywords().resemblesCommand(0);
    }

    /** Whether a PTX_SETUP block starts at the next byte. A printer can be set to take the SFCC for its {@code !}. */
    public boolean atSetup() {
        int b = peek();
        return (b == '!' || b == sfcc) && produced == NONE && filters.keywords().match(1, Keywords.PTX_SETUP) >= 0;
    }

    /** Discards the text that stands before a command on this line, if the line has a command. */
    public void skipToCommand() {
        JobInput input = inputs.current();
        for (int at = 0; produced == NONE && at < MAX_PREFIX_LENGTH && input.peek(at) >= ' '; at++) {
            if (input.peek(at) == sfcc && filters.keywords().command(at) != null) {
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
        JobInput input = inputs.current();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int b;
                (b = input.peek()) != END && (b != first || filters.keywords().match(1, rest) < 0); ) {
            limits.check(limit, 2L * bytes.size());
            bytes.write(input.read());
        }
        return bytes.toByteArray();
    }

    /** A byte ahead as the host sent it. Looking at it sets off no filter. */
    int peekRaw(int ahead) {
        return inputs.current().peek(ahead);
    }

    private int filter() {
        while (true) {
            int b = inputs.peekPastEndedFiles();
            if (b == END
                    || (b == JobInput.ESC
                            && inputs.isInJob()
                            && inputs.current().atUniversalExit())) {
                hasEnded = true;
                return END;
            }
            int result = filters.apply(b, sfcc, quiet);
            if (result != Filters.DROPPED) {
                produced = result;
                return result == Filters.UNCHANGED ? b : result;
            }
        }
    }
}

package dev.platen.hpgl.internal.plot;

import dev.platen.hpgl.internal.syntax.DeviceControl;
import dev.platen.hpgl.internal.syntax.Mnemonic;
import dev.platen.spi.JobInput;

/** Finds where a plot starts among text and other languages, by peeking. {@link PlotSample} judges its commands. */
final class PlotDetector {
    static final String RESET = "\u001bE";
    private static final String ENTER_PLOTTER = "\u001b%-1B";
    private static final String OPENING_MNEMONICS = "BP CO DF IN IP PA PS PU RO SC SP";

    /** An instrument may put a short header before its plot. More than this, or three words, is prose. */
    private static final int MAX_JUNK_BYTES = 256;

    private static final int MAX_JUNK_BLANKS = 2;

    /** How far padding and escapes are followed in search of a plot. Drivers send a few dozen bytes of them. */
    private static final int MAX_PREAMBLE_BYTES = 1024;

    /** One or two commands that draw may be a line of the text that is being printed. */
    private static final int COMMANDS_TO_INTERRUPT = 3;

    private PlotDetector() {}

    /** How many bytes of junk come before a plot, or -1 if the input is not one. */
    static int start(JobInput input) {
        if (startsNext(input)) {
            return 0;
        }
        int blanks = 0;
        for (int i = 1; i < MAX_JUNK_BYTES && blanks < MAX_JUNK_BLANKS; i++) {
            int before = input.peek(i - 1);
            if (before == JobInput.END || before == JobInput.ESC || before == '~' || before == '^') {
                return -1;
            }
            if (!Mnemonic.isLetter(before) && Mnemonic.isLetter(input.peek(i))) {
                if (new PlotSample(input, i).isUnmistakable()) {
                    return i;
                }
                blanks += before == ' ' ? 1 : 0;
            }
        }
        return -1;
    }

    /** Whether a plot starts next, with nothing before it but padding, resets and the escapes of HP RTL. */
    static boolean startsNext(JobInput input) {
        int at = pastPreamble(input, true);
        if (input.matches(at, ENTER_PLOTTER)) {
            return true;
        } else if (input.matches(at, "\u001b%0B") || input.matches(at, "\u001b%1B")) {
            // PCL enters HP-GL/2 in the same way, but has no use for a plot size.
            return new PlotSample(input, at + 4).hasPlotSize();
        }
        at = pastPreamble(input, false);
        PlotSample sample = new PlotSample(input, at);
        return sample.isPlot() || (DeviceControl.length(input, at) > 0 && sample.validCommands() > 0);
    }

    /** Whether the plot that is next could just as well be a list of codes and figures. */
    static boolean couldBeText(JobInput input) {
        return input.peek() != JobInput.ESC && new PlotSample(input, start(input)).couldBeText();
    }

    /**
     * Whether the next bytes start a plot so plainly that the language in progress should give way. On a page that has
     * been begun, bare commands are more likely a listing.
     */
    static boolean interrupts(JobInput input, boolean pageBegun) {
        int b = input.peek();
        if (b == JobInput.ESC) {
            return input.matches(0, RESET + ENTER_PLOTTER) || (input.peek(1) == '.' && startsNext(input));
        }
        if (pageBegun || !opensPlot(input)) {
            return false;
        }
        PlotSample sample = new PlotSample(input, 0);
        boolean initializes = input.matches(0, "IN;") || input.matches(0, "BP;");
        boolean draws = sample.draws() && sample.validCommands() >= COMMANDS_TO_INTERRUPT && !sample.couldBeText();
        return sample.isPlot() && (initializes || draws);
    }

    private static boolean opensPlot(JobInput input) {
        int first = input.peek();
        int second = input.peek(1);
        return first >= 'B'
                && first <= 'S'
                && Mnemonic.isLetter(second)
                && OPENING_MNEMONICS.contains(Mnemonic.of(first, second));
    }

    /** Whether the job ends after padding and resets. */
    static boolean onlyResetsRemain(JobInput input) {
        int at = pastPreamble(input, false);
        return input.peek(at) == JobInput.END || input.matches(at, JobInput.UNIVERSAL_EXIT);
    }

    private static int pastPreamble(JobInput input, boolean withRtl) {
        int at = 0;
        for (int length = 1; at < MAX_PREAMBLE_BYTES && length > 0; at += length) {
            if (input.matches(at, RESET)) {
                length = RESET.length();
            } else {
                length = PlotSample.isPadding(input.peek(at)) ? 1 : withRtl ? rtlSettingLength(input, at) : 0;
            }
        }
        return at;
    }

    /** The length of an escape that PCL and HP RTL could both have and that carries no data, or 0. */
    private static int rtlSettingLength(JobInput input, int start) {
        if (!input.matches(start, "\u001b*") && !input.matches(start, "\u001b&")) {
            return 0;
        }
        int at = start + 2;
        for (int b; (b = input.peek(at)) > ' ' && (b < '@' || b > 'Z'); ) {
            at++;
        }
        int last = input.peek(at);
        return last <= ' ' || last == 'V' || last == 'W' ? 0 : at + 1 - start;
    }
}

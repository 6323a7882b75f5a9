package dev.platen.pgl.internal.lineprinter;

import dev.platen.spi.Interpreter.Fit;
import dev.platen.spi.JobInput;

/** Tells by peeking whether a job is for a line printer, and for which. It reads up to the first PCL command. */
public final class LinePrinterDetector {
    /** Other data can hold a valid command by chance, but it then holds invalid ones too. */
    private static final int VALID_PER_INVALID = 2;

    /** So many commands, with no invalid one among them, leave no doubt even if text comes first. */
    private static final int CONVINCING_COMMANDS = 3;

    private final JobInput input;
    private Emulation emulation;
    private int at;
    private int valid;
    private int invalid;
    private boolean hasText;
    private boolean opensWithCommand;
    private boolean hasReset;
    private boolean shiftedOut;

    private LinePrinterDetector(JobInput input, Emulation assumed) {
        this.input = input;
        this.emulation = assumed;
        skipPlainLines();
        boolean lineStart = true;
        for (int b; (b = input.peek(at)) != JobInput.END && !EscapeReader.isPcl(input, at) && emulation == assumed; ) {
            if (lineStart) {
                examineLine();
            }
            lineStart = b == '\n' || b == '\f';
            examine(next());
        }
    }

    /**
     * Looks through the input. The lengths of commands depend on the printer, so it starts again when it knows which.
     */
    public static LinePrinterDetector of(JobInput input) {
        LinePrinterDetector detector = new LinePrinterDetector(input, Emulation.EPSON_FX);
        return detector.emulation == Emulation.EPSON_FX ? detector : new LinePrinterDetector(input, detector.emulation);
    }

    /** How well the input fits a line printer. */
    public Fit fit() {
        if (valid <= VALID_PER_INVALID * invalid) {
            return Fit.NO;
        }
        boolean pclFollows = EscapeReader.isPcl(input, at) && !input.matches(at, JobInput.UNIVERSAL_EXIT);
        boolean convincing = opensWithCommand || (valid >= CONVINCING_COMMANDS && invalid == 0);
        return convincing && !pclFollows ? Fit.CERTAIN : Fit.LIKELY;
    }

    /** Whether all that speaks for a line printer is a control code or two that plain text could have by chance. */
    public boolean couldBeText() {
        return emulation == Emulation.P_SERIES && fit() == Fit.LIKELY;
    }

    Emulation emulation() {
        return emulation;
    }

    /** Most jobs have no control code to weigh, and are passed over quickly. */
    private void skipPlainLines() {
        for (int ahead = 0, b; (b = input.peek(ahead)) >= ' ' || (b >= '\t' && b <= '\r'); ahead++) {
            at = b == '\n' ? ahead + 1 : at;
            hasText |= b > ' ';
        }
    }

    private int next() {
        int b = input.peek(at);
        at += b == JobInput.END ? 0 : 1;
        return b;
    }

    /** The marks of P-Series that need no SOH, and the condensed print that DOS programs start a report with. */
    private void examineLine() {
        PSeriesLine line = PSeriesLine.ahead(offset -> input.peek(at + offset));
        if (line.isPlot() || line.isPlainlyElongated() || atLoad()) {
            count(Emulation.P_SERIES);
        } else if (input.peek(at) == Ascii.SI && !shiftedOut) {
            valid++;
        }
    }

    /** A vertical format is loaded as a channel code for each line, between a start and an end code. */
    private boolean atLoad() {
        int end = at + 1;
        while (input.peek(at) == Evfu.START_LOAD
                && input.peek(end) >= Evfu.FIRST_CHANNEL
                && input.peek(end) < Evfu.START_LOAD) {
            end++;
        }
        boolean load = end > at + 1 && input.peek(end) == Evfu.END_LOAD;
        at = load ? end : at;
        return load;
    }

    private void examine(int b) {
        if (b == JobInput.ESC) {
            escape(input.peek(at));
        } else if (b == Ascii.SOH && (valid == 0 || emulation == Emulation.P_SERIES)) {
            pSeriesCommand(input.peek(at));
        } else if (b == Ascii.DC4 && shiftedOut) {
            valid++;
        }
        shiftedOut |= b == Ascii.SO;
        hasText |= b > ' ';
    }

    private void escape(int letter) {
        Emulation shown = emulationShownBy(letter);
        Emulation syntax = emulation.ofEscapes();
        if (shown != emulation && emulation == Emulation.EPSON_FX) {
            emulation = shown;
        } else if (!EscapeReader.knows(syntax, letter) || isTerminalsOrPlotters(letter)) {
            invalid++;
        } else {
            new EscapeReader(syntax, this::next).read(next());
            hasReset |= letter == '@';
            opensWithCommand |= !hasText;
            valid += EscapeReader.isLinePrintersOwn(letter) || "*YZ(.[]".indexOf(letter) >= 0 ? 1 : 0;
        }
    }

    /** A terminal's colours start with {@code ESC[} too, and the commands for a plotter's line with {@code ESC.}. */
    private boolean isTerminalsOrPlotters(int letter) {
        return (letter == '[' && input.peek(at + 3) >= ' ') || (letter == '.' && input.peek(at + 1) > 1);
    }

    /** Some commands, or their parameters, exist on only one of the printers. */
    private Emulation emulationShownBy(int letter) {
        int first = input.peek(at + 1);
        boolean ibm = switch (letter) {
            case '_', ']' -> true;
            case '[' -> !isTerminalsOrPlotters(letter);
            case ':' -> first != 0;
            case '5' -> first == 0 || first == 1;
            case 'A' -> !hasReset && input.matches(at + 2, "\u001b2");
            case 'X' -> !hasReset;
            default -> false;
        };
        boolean manyPins = switch (letter) {
            case '*' -> first >= EscapeReader.FIRST_24_DOT_MODE;
            case '+', '(' -> true;
            case '.' -> !isTerminalsOrPlotters(letter);
            default -> false;
        };
        return ibm ? Emulation.PROPRINTER : manyPins ? Emulation.EPSON_LQ : emulation;
    }

    /** Database exports put SOH between their fields, so an SOH that starts no command counts strongly against. */
    private void pSeriesCommand(int letter) {
        if (EscapeReader.knows(Emulation.P_SERIES, letter)
                && new EscapeReader(Emulation.P_SERIES, this::next).read(next()).isWhole()) {
            count(Emulation.P_SERIES);
        } else {
            invalid += CONVINCING_COMMANDS;
        }
    }

    private void count(Emulation shown) {
        emulation = emulation == Emulation.EPSON_FX && valid == 0 ? shown : emulation;
        opensWithCommand |= !hasText;
        valid++;
    }
}

package dev.platen.pgl.internal.lineprinter;

import static dev.platen.pgl.internal.lineprinter.EscapeReader.ESC;
import static dev.platen.pgl.internal.lineprinter.EscapeReader.SOH;

import dev.platen.DiagnosticCode;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.pgl.internal.text.TextSize;
import dev.platen.spi.Interpreter.Fit;
import dev.platen.spi.JobInput;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

/**
 * The emulation beneath PGL, which gets the escapes and control codes of running text. A job that has no PGL at all is
 * read in the same way.
 */
public final class LinePrinter {
    private static final int ONE_LINE_AT_EIGHT = 0x06;
    private static final int CANCEL_CONDENSED = 0x12;
    private static final int CANCEL_DOUBLE_WIDTH = 0x14;
    private static final int FILE_SEPARATOR = 0x1C;
    private static final int GROUP_SEPARATOR = 0x1D;

    /** The most rows of a plot that are made one image, if the page has room for so many. */
    private static final int MAX_PLOT_LINES = 1024;

    private final Mechanism mechanism;
    private final Reporter reporter;
    private final MotionCommands motion;
    private Emulation emulation = Emulation.EPSON_FX;

    /** Whether the text has shown itself to be for a line printer, which gives some shared codes their meaning. */
    private boolean addressed;

    public LinePrinter(Mechanism mechanism, Reporter reporter) {
        this.mechanism = mechanism;
        this.reporter = reporter;
        this.motion = new MotionCommands(mechanism);
    }

    /** Starts on a stretch of a job that has been surveyed. */
    public void start(Survey survey) {
        addressed = survey.fit() != Fit.NO;
        emulation = addressed ? survey.emulation() : Emulation.EPSON_FX;
    }

    /** Whether the escape that is next is a line printer's, although it could start another language. */
    public boolean claims(JobInput input) {
        boolean resetsPcl = input.peek(1) == 'E' && EscapeReader.isPcl(input, 2);
        return addressed && !resetsPcl && !EscapeReader.isPcl(input, 0);
    }

    /** Whether the text is for P-Series, where BS is no backspace and a vertical format works without a form. */
    public boolean isPSeries() {
        return emulation == Emulation.P_SERIES;
    }

    /** Makes the pages as long as a vertical format that has been loaded. */
    public void setFormLength(double length) {
        motion.setFormLength(length);
    }

    /** Whether a control code and the byte after it start a command. */
    public boolean startsCommand(int code, int letter) {
        return code == SOH
                ? EscapeReader.knows(Emulation.P_SERIES, letter)
                : code == ESC && (letter >= ' ' || EscapeReader.knows(Emulation.EPSON_FX, letter));
    }

    /** Reads and obeys the rest of the command that an ESC or SOH has started, and tells whether it was a setting. */
    public boolean command(int code, IntSupplier bytes, Location location) {
        Emulation syntax = code == SOH ? Emulation.P_SERIES : isPSeries() ? Emulation.EPSON_FX : emulation;
        Escape escape = new EscapeReader(syntax, bytes).read(bytes.getAsInt());
        addressed |= code == ESC && EscapeReader.isLinePrintersOwn(escape.letter());
        if (!escape.isWhole()) {
            DiagnosticCode fault = isImage(escape, syntax) ? PglCode.IMAGE_MISSING : PglCode.SYNTAX;
            reporter.report(fault, location, name(escape, syntax) + " is cut short; what came of it is used");
        }
        if (isImage(escape, syntax)) {
            printImage(escape, syntax, location);
        } else if (syntax == Emulation.PROPRINTER && escape.letter() == '\\') {
            mechanism.printCharacters(escape.data(), location);
        } else if (syntax == Emulation.PROPRINTER && escape.letter() == '^') {
            mechanism.printCharacters(new byte[] {(byte) escape.parameter(0)}, location);
        } else if (obey(escape, syntax)) {
            mechanism.applyStyle();
            return !isForThisLine(escape, syntax);
        } else {
            reporter.report(
                    PglCode.UNSUPPORTED,
                    location,
                    name(escape, syntax) + " is not a line printer command that Platen obeys; it is skipped");
        }
        return false;
    }

    private boolean obey(Escape escape, Emulation syntax) {
        return EscapeReader.knows(syntax, escape.letter())
                && (motion.obey(escape, syntax) || StyleCommands.obey(escape, syntax, mechanism.style()));
    }

    /** Whether a command moves the head or the paper, or ends with its line, so that it leaves nothing set. */
    private static boolean isForThisLine(Escape escape, Emulation syntax) {
        return (syntax == Emulation.P_SERIES ? "hk" : "Jj]$\\de\016").indexOf(escape.letter()) >= 0
                || (escape.letter() == '(' && "Vv".indexOf(escape.parameter(0)) >= 0);
    }

    private static String name(Escape escape, Emulation syntax) {
        int letter = escape.letter();
        return (syntax == Emulation.P_SERIES ? "SOH " : "ESC ")
                + (letter > ' ' && letter <= '~' ? Character.toString(letter) : "and the byte " + letter);
    }

    private static boolean isImage(Escape escape, Emulation syntax) {
        return switch (syntax) {
            case EPSON_FX, EPSON_LQ -> "KLYZ*^.".indexOf(escape.letter()) >= 0;
            case PROPRINTER ->
                "KLYZ*".indexOf(escape.letter()) >= 0 || (escape.letter() == '[' && escape.parameter(0) == 'g');
            case P_SERIES -> "KLYZ".indexOf(escape.letter()) >= 0 && !EscapeReader.isCommandLine(escape);
        };
    }

    private void printImage(Escape escape, Emulation syntax, Location location) {
        BitImage image = BitImage.of(escape, syntax);
        if (image == null) {
            reporter.report(
                    PglCode.IMAGE_MISSING,
                    location,
                    name(escape, syntax) + " has an image in a mode that Platen does not read; it is left out");
        } else {
            mechanism.print(image, location);
        }
    }

    /** Obeys a control code that has been read, if it is one for the size of text, and tells whether it was a setting. */
    public boolean control(int code, Location location) {
        RunningStyle style = mechanism.style();
        if (isPSeries()) {
            if (code == ONE_LINE_AT_EIGHT) {
                style.spaceLineAtEight();
            }
        } else if (addressed && (code == FILE_SEPARATOR || code == GROUP_SEPARATOR)) {
            reporter.report(
                    PglCode.UNSUPPORTED,
                    location,
                    "the byte " + code
                            + " starts a command of NEC or receipt printers, which Platen does not read; its parameters may print as text");
        } else if (addressed && (code == StyleCommands.SHIFT_OUT || code == CANCEL_DOUBLE_WIDTH)) {
            style.setLineDoubleWidth(code == StyleCommands.SHIFT_OUT);
        } else if (addressed && (code == StyleCommands.SHIFT_IN || code == CANCEL_CONDENSED)) {
            style.setCondensed(code == StyleCommands.SHIFT_IN);
            if (code == CANCEL_CONDENSED && emulation == Emulation.PROPRINTER) {
                style.setDensity(TextSize.LEAST_CPI, null);
            }
        }
        mechanism.applyStyle();
        return addressed && (code == StyleCommands.SHIFT_IN || code == CANCEL_CONDENSED);
    }

    /** At the start of a line of P-Series, sees whether it is elongated, or prints it if it is a plot and says so. */
    public boolean startLine(JobInput input, Location location) {
        PSeriesLine line = PSeriesLine.ahead(input::peek);
        if (!line.isPlot()) {
            if (line.isElongated()) {
                mechanism.style().elongateLine();
            }
            return false;
        }
        long room = Math.round(mechanism.roomFor(BitImage.PLOT_ROW) / BitImage.PLOT_ROW);
        List<PSeriesLine> lines = new ArrayList<>();
        int rows = 0;
        do {
            lines.add(line);
            rows += line.isEvenDots() ? 0 : 1;
            input.skip(line.length() + (line.endsPage() ? 0L : 1L));
            line = PSeriesLine.ahead(input::peek);
        } while (line.isPlot() && rows < room && lines.size() < MAX_PLOT_LINES);
        double left = mechanism.x();
        mechanism.print(BitImage.ofPlot(lines), location);
        mechanism.moveTo(left, mechanism.lineTop() + rows * BitImage.PLOT_ROW);
        return true;
    }
}

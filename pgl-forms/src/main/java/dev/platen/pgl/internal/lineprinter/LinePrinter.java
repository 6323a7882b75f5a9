package dev.platen.pgl.internal.lineprinter;

import dev.platen.DiagnosticCode;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.Reporter;
import dev.platen.pgl.internal.text.Encoding;
import dev.platen.pgl.internal.text.TextSize;
import dev.platen.spi.Interpreter.Fit;
import dev.platen.spi.JobInput;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

/**
 * The emulation beneath PGL, which gets the escapes and control codes of running text. A job that has no PGL at all is
 * read in the same way.
 */
public final class LinePrinter {
    /** The most rows of a plot that are made one image, if the page has room for so many. */
    private static final int MAX_PLOT_LINES = 1024;

    /** What the Proprinter shows for the codes below 32, as the screen of a PC does. */
    private static final String CONTROL_PICTURES = " ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

    private final RunningText runningText;
    private final Reporter reporter;
    private final MotionCommands motion;
    private Emulation emulation = Emulation.EPSON_FX;

    /** Whether the text has shown itself to be for a line printer, which gives some shared codes their meaning. */
    private boolean isLinePrinterJob;

    public LinePrinter(RunningText runningText, Reporter reporter) {
        this.runningText = runningText;
        this.reporter = reporter;
        this.motion = new MotionCommands(runningText);
    }

    /** Starts on a stretch of a job, with what a look ahead has shown of its printer. */
    public void start(LinePrinterDetector detector) {
        isLinePrinterJob = detector.fit() != Fit.NO;
        emulation = isLinePrinterJob ? detector.emulation() : Emulation.EPSON_FX;
    }

    /** Whether the escape that is next is a line printer's, although it could start another language. */
    public boolean claims(JobInput input) {
        boolean resetsPcl = input.peek(1) == 'E' && EscapeReader.isPcl(input, 2);
        return isLinePrinterJob && !resetsPcl && !EscapeReader.isPcl(input, 0);
    }

    /** Whether the text is for P-Series, where BS is no backspace and a vertical format works without a form. */
    public boolean isPSeries() {
        return emulation == Emulation.P_SERIES;
    }

    /** Whether a control code and the byte after it start a command. */
    public boolean startsCommand(int code, int letter) {
        return code == Ascii.SOH
                ? EscapeReader.knows(Emulation.P_SERIES, letter)
                : code == JobInput.ESC && (letter >= ' ' || EscapeReader.knows(Emulation.EPSON_FX, letter));
    }

    /** Reads and obeys the rest of the command that an ESC or SOH has started, and tells whether it was a setting. */
    public boolean command(int code, IntSupplier bytes, Location location) {
        Emulation syntax = code == Ascii.SOH ? Emulation.P_SERIES : emulation.ofEscapes();
        Escape escape = new EscapeReader(syntax, bytes).read(bytes.getAsInt());
        isLinePrinterJob |= code == JobInput.ESC && EscapeReader.isLinePrintersOwn(escape.letter());
        if (!escape.isWhole()) {
            DiagnosticCode fault = isImage(escape, syntax) ? PglCode.IMAGE_MISSING : PglCode.SYNTAX;
            reporter.report(fault, location, name(escape, syntax) + " is cut short; what came of it is used");
        }
        if (isImage(escape, syntax)) {
            printImage(escape, syntax, location);
        } else if (syntax == Emulation.PROPRINTER && escape.letter() == '\\') {
            printCharacters(escape.data(), location);
        } else if (syntax == Emulation.PROPRINTER && escape.letter() == '^') {
            printCharacters(new byte[] {(byte) escape.parameter(0)}, location);
        } else if (obey(escape, syntax)) {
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
                && (motion.obey(escape, syntax) || StyleCommands.obey(escape, syntax, runningText.style()));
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

    /** Prints bytes as characters, even those that are control codes. */
    private void printCharacters(byte[] codes, Location location) {
        StringBuilder text = new StringBuilder(new String(codes, Charset.forName("IBM437")));
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ') {
                text.setCharAt(i, CONTROL_PICTURES.charAt(text.charAt(i)));
            }
        }
        runningText.type(
                Encoding.oneByteEach(text.toString().getBytes(StandardCharsets.UTF_8)), Encoding.UTF_8, location);
    }

    private void printImage(Escape escape, Emulation syntax, Location location) {
        BitImage image = BitImage.of(escape, syntax);
        if (image == null) {
            reporter.report(
                    PglCode.IMAGE_MISSING,
                    location,
                    name(escape, syntax) + " has an image in a mode that Platen does not read; it is left out");
        } else {
            runningText.print(image, location);
        }
    }

    /**
     * Obeys a control code that has been read, if it is one for the size of text, and tells whether it was a setting.
     */
    public boolean control(int code, Location location) {
        RunningStyle style = runningText.style();
        if (isPSeries()) {
            if (code == Ascii.ACK) {
                style.lineAtEight = true;
            }
        } else if (isLinePrinterJob && (code == Ascii.FS || code == Ascii.GS)) {
            reporter.report(
                    PglCode.UNSUPPORTED,
                    location,
                    "the byte " + code
                            + " starts a command of NEC or receipt printers, which Platen does not read; its parameters may print as text");
        } else if (isLinePrinterJob && (code == Ascii.SO || code == Ascii.DC4)) {
            style.lineDoubleWidth = code == Ascii.SO;
        } else if (isLinePrinterJob && (code == Ascii.SI || code == Ascii.DC2)) {
            style.condensed = code == Ascii.SI;
            if (code == Ascii.DC2 && emulation == Emulation.PROPRINTER) {
                style.setDensity(TextSize.MIN_CPI, null);
            }
        }
        return isLinePrinterJob && (code == Ascii.SI || code == Ascii.DC2);
    }

    /** At the start of a line of P-Series, sees whether it is elongated, or prints it if it is a plot and says so. */
    public boolean startLine(JobInput input, Location location) {
        PSeriesLine line = PSeriesLine.ahead(input::peek);
        if (!line.isPlot()) {
            if (line.isElongated()) {
                runningText.style().lineElongated = true;
            }
            return false;
        }
        long room = Math.round(runningText.roomFor(BitImage.PLOT_ROW) / BitImage.PLOT_ROW);
        List<PSeriesLine> lines = new ArrayList<>();
        int rows = 0;
        do {
            lines.add(line);
            rows += line.isEvenDots() ? 0 : 1;
            input.skip(line.length() + (line.endsPage() ? 0L : 1L));
            line = PSeriesLine.ahead(input::peek);
        } while (line.isPlot() && rows < room && lines.size() < MAX_PLOT_LINES);
        double left = runningText.x();
        runningText.print(BitImage.ofPlot(lines), location);
        runningText.moveTo(left, runningText.lineTop() + rows * BitImage.PLOT_ROW);
        return true;
    }
}

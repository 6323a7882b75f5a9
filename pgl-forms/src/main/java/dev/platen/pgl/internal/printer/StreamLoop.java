package dev.platen.pgl.internal.printer;

import dev.platen.pgl.internal.create.FormReader;
import dev.platen.pgl.internal.form.Option;
import dev.platen.pgl.internal.lineprinter.EscapeReader;
import dev.platen.pgl.internal.lineprinter.LinePrinter;
import dev.platen.pgl.internal.lineprinter.Survey;
import dev.platen.pgl.internal.stream.Command;
import dev.platen.pgl.internal.stream.Detector;
import dev.platen.pgl.internal.stream.Source;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.spi.JobInput;
import org.jspecify.annotations.Nullable;

/** Reads one stretch of PGL, and tells its commands, control codes and text apart. */
final class StreamLoop {

    private static final int NO_SUCH_COMMAND = 81;
    private static final int LONGEST_TEXT = 4096;

    private final Printer printer;
    private final Source source;
    private final JobInput input;

    private final LinePrinter linePrinter;
    private final ControlCodes controls;
    private final RestFinder rests;
    private final StringBuilder text = new StringBuilder();

    /** Whether only blanks have come since the last line or command. */
    private boolean lineStart = true;

    /** Whether a control code or a command came last, on a line that has no text yet. */
    private boolean newLine = true;

    StreamLoop(Printer printer, JobInput input) {
        this.printer = printer;
        this.source = printer.source();
        this.input = input;

        this.linePrinter = new LinePrinter(
                new TextMechanism(
                        printer.typewriter(), printer.panel(), printer.job().device(), printer),
                printer);
        this.controls = new ControlCodes(printer, linePrinter);
        this.rests = new RestFinder(printer, input);
    }

    void run() {
        printer.takeOver(input);
        printer.modes().start();
        linePrinter.start(Survey.of(input));
        for (int b; (b = source.peek()) != Source.END; ) {
            FormReader form = printer.formInProgress();
            if (form != null && printer.lines().toBlockLine()) {
                printer.continueForm(form);
            } else if (form != null && source.peek() != b) {
                lineStart = true;
            } else if (!readPlot() && !readCommand()) {
                if (handsBack(b)) {
                    break;
                }
                readData(b);
            }
            rests.step(b == '\f');
        }
        printer.handBack();
        printer.modes().keepModes(printer.isSfccAnnounced(), "", "");
    }

    /** Plot data may hold any character, so a line of P-Series is looked at before its first byte is taken for a command. */
    private boolean readPlot() {
        if (!linePrinter.isPSeries() || !newLine || !source.atJobByte()) {
            return false;
        }
        boolean plot = linePrinter.startLine(input, source.location());
        newLine = plot;
        return plot;
    }

    private boolean readCommand() {
        if (lineStart && printer.panel().has(Option.SKIP_PREFIX) && !source.isQuiet()) {
            source.skipToCommand();
        }
        if (source.atSetup()) {
            new PtxSetup(printer).read();
            printer.typewriter().endCommandLine();
            lineStart = true;
            return true;
        }
        Command command = nextCommand();
        if (command == null) {
            return lineStart && !source.isQuiet() && source.resemblesCommand() && skipUnknownCommand();
        }
        long from = input.offset();
        Line line = printer.lines().command(command);
        CommandTable.obey(printer, command, line);
        rests.command(command, line, from);
        if (printer.lines().wasTerminated()) {
            printer.typewriter().endCommandLine();
            lineStart = true;
            newLine = true;
        }
        return true;
    }

    private @Nullable Command nextCommand() {
        // Jobs for differently configured printers are often spooled into one file.
        int b = source.peek();
        boolean candidate = lineStart && b != source.sfcc() && Detector.mayStartCommand(b) && !source.isQuiet();
        if (candidate && source.atJobByte() && printer.detector(input).atNewSfcc()) {
            source.setSfcc(b);
        }
        Command command = source.command();
        return source.isQuiet() && command != Command.LISTEN ? null : command;
    }

    private boolean skipUnknownCommand() {
        Line line = printer.lines().restOfLine();
        new PglException(PglCode.UNKNOWN_COMMAND, NO_SUCH_COMMAND, Line.quote(line.text()) + " is not a PGL command")
                .reportTo(printer, line.location(), "the line is left out");
        printer.typewriter().endCommandLine();
        return true;
    }

    /** In Execute mode ESC is a channel of a loaded EVFU, and overlay text is never another language. */
    private boolean handsBack(int b) {
        Execution execution = printer.execution();
        boolean safe = b == EscapeReader.ESC
                ? (execution == null || !execution.evfu().isLoaded()) && !linePrinter.claims(input)
                : lineStart && b > ' ' && (execution == null || execution.isComplete());
        return safe && source.atJobByte() && printer.job().shouldHandBack(input);
    }

    private void readData(int first) {
        if (controls.isControl(first)) {
            long from = input.offset();
            if (controls.obey()) {
                printer.modes().linePrinterCommand(input, from);
            }
            newLine = !printer.typewriter().hasInkOnLine();
            lineStart |= first == '\n' || first == '\r' || first == '\f';
            return;
        }
        Location location = source.location();
        text.setLength(0);
        int b = first;
        do {
            text.append((char) source.read());
            b = source.peek();
        } while (continuesText(first, b));
        lineStart &= first == ' ';
        printer.type(text.toString(), location);
    }

    /** Text breaks off wherever a command could start, but never inside a character of UTF-8. */
    private boolean continuesText(int first, int b) {
        if (b == Source.END || controls.isControl(b) || (lineStart && first == ' ' && b != ' ')) {
            return false;
        } else if (text.length() >= LONGEST_TEXT) {
            return Parameters.continuesCharacter(b) && text.length() < LONGEST_TEXT + 3;
        }
        return (b != source.sfcc() || source.command() == null) && (b != '!' || !source.atSetup());
    }
}

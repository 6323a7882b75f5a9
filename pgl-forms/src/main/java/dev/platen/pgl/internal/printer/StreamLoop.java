package dev.platen.pgl.internal.printer;

import dev.platen.pgl.internal.create.FormReader;
import dev.platen.pgl.internal.execute.Execution;
import dev.platen.pgl.internal.form.PanelOption;
import dev.platen.pgl.internal.lineprinter.LinePrinter;
import dev.platen.pgl.internal.lineprinter.LinePrinterDetector;
import dev.platen.pgl.internal.stream.PglDetector;
import dev.platen.pgl.internal.stream.SfccCommand;
import dev.platen.pgl.internal.stream.Source;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Parameters;
import dev.platen.spi.JobInput;
import org.jspecify.annotations.Nullable;

/** Reads one stretch of PGL, and tells its commands, control codes and text apart. */
final class StreamLoop {
    /** Text is passed on in pieces of this many bytes, so that a job without line ends cannot fill the memory. */
    private static final int MAX_TEXT_LENGTH = 4096;

    /** A character of UTF-8 has at most this many bytes after its first. */
    private static final int MAX_CONTINUATION_BYTES = 3;

    private final Printer printer;
    private final Source source;
    private final JobInput input;

    private final LinePrinter linePrinter;
    private final ControlCodes controls;
    private final CutPointFinder cutPoints;
    private final StringBuilder text = new StringBuilder();

    /** Whether only blanks have come since the last line or command. */
    private boolean lineStart = true;

    /** Whether a control code or a command came last, on a line that has no text yet. */
    private boolean newLine = true;

    StreamLoop(Printer printer, JobInput input) {
        this.printer = printer;
        this.source = printer.source;
        this.input = input;
        this.linePrinter = new LinePrinter(printer.runningText, printer.reporter);
        this.controls = new ControlCodes(printer, linePrinter);
        this.cutPoints = new CutPointFinder(printer, input);
    }

    void run() {
        printer.takeOver(input);
        printer.modes().start();
        linePrinter.start(LinePrinterDetector.of(input));
        for (int b; (b = source.peek()) != Source.END; ) {
            FormReader form = printer.formInProgress();
            if (form != null && printer.lines.toBlockLine()) {
                printer.continueForm(form);
            } else if (form != null && source.peek() != b) {
                lineStart = true;
            } else if (!readPlot() && !readCommand()) {
                if (handsBack(b)) {
                    break;
                }
                readData(b);
            }
            cutPoints.step(b == '\f');
        }
        printer.handBack();
        printer.modes().keepModes(printer.isSfccAnnounced(), "", "");
    }

    /**
     * Plot data may hold any character, so a line of P-Series is looked at before its first byte is taken for a
     * command.
     */
    private boolean readPlot() {
        if (!linePrinter.isPSeries() || !newLine || !source.atJobByte()) {
            return false;
        }
        boolean plot = linePrinter.startLine(input, source.location());
        newLine = plot;
        return plot;
    }

    private boolean readCommand() {
        if (lineStart && printer.panel.has(PanelOption.SKIP_PREFIX) && !source.quiet) {
            source.skipToCommand();
        }
        if (source.atSetup()) {
            new PtxSetup(printer).read();
            printer.runningText.endCommandLine();
            lineStart = true;
            return true;
        }
        SfccCommand command = nextCommand();
        if (command == null) {
            // Another language may have the same prefix, as ZPL has in its status query ~HS.
            boolean isUnknown = lineStart && !source.quiet && source.resemblesCommand() && !handsBack(source.peek());
            return isUnknown && skipUnknownCommand();
        }
        long from = input.offset();
        Line line = printer.lines.command(command);
        SfccCommands.obey(printer, line);
        cutPoints.command(command, line, from);
        if (printer.lines.wasTerminated()) {
            printer.runningText.endCommandLine();
            lineStart = true;
            newLine = true;
        }
        return true;
    }

    private @Nullable SfccCommand nextCommand() {
        // Jobs for differently configured printers are often spooled into one file.
        int b = source.peek();
        boolean candidate = lineStart && b != source.sfcc && PglDetector.mayStartCommand(b) && !source.quiet;
        if (candidate && source.atJobByte() && printer.detector(input).atNewSfcc()) {
            source.sfcc = b;
        }
        SfccCommand command = source.command();
        return source.quiet && command != SfccCommand.LISTEN ? null : command;
    }

    private boolean skipUnknownCommand() {
        Line line = printer.lines.restOfLine();
        // The line has no key, so the table reports it as unknown.
        SfccCommands.obey(printer, new Line("", "", line.content(), line.location()));
        printer.runningText.endCommandLine();
        return true;
    }

    /** Whether another language starts here. It cannot at an ESC that is an EVFU channel, nor in overlay text. */
    private boolean handsBack(int b) {
        Execution execution = printer.execution();
        boolean safe = b == JobInput.ESC
                ? (execution == null || !execution.evfu.isLoaded()) && !linePrinter.claims(input)
                : lineStart && b > ' ' && (execution == null || execution.isComplete());
        return safe && source.atJobByte() && printer.job.shouldHandBack(input);
    }

    private void readData(int first) {
        if (controls.isControl(first)) {
            long from = input.offset();
            if (controls.obey()) {
                printer.modes().linePrinterCommand(input, from);
            }
            newLine = !printer.runningText.hasInkOnLine();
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
        } else if (text.length() >= MAX_TEXT_LENGTH) {
            return Parameters.continuesCharacter(b) && text.length() < MAX_TEXT_LENGTH + MAX_CONTINUATION_BYTES;
        }
        return (b != source.sfcc || source.command() == null) && (b != '!' || !source.atSetup());
    }
}

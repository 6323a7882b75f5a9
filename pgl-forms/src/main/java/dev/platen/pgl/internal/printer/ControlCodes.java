package dev.platen.pgl.internal.printer;

import static dev.platen.pgl.internal.lineprinter.Evfu.END_LOAD;
import static dev.platen.pgl.internal.lineprinter.Evfu.FIRST_CHANNEL;
import static dev.platen.pgl.internal.lineprinter.Evfu.START_LOAD;

import dev.platen.JobCode;
import dev.platen.LineEndings;
import dev.platen.pgl.internal.execute.Execution;
import dev.platen.pgl.internal.form.PanelOption;
import dev.platen.pgl.internal.lineprinter.Evfu;
import dev.platen.pgl.internal.lineprinter.LinePrinter;
import dev.platen.pgl.internal.lineprinter.RunningText;
import dev.platen.pgl.internal.lineprinter.TextLayout;
import dev.platen.pgl.internal.stream.Source;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.spi.JobInput;
import java.io.ByteArrayOutputStream;

/** The bytes in running text that move the paper or the print position. Those with no meaning are dropped. */
final class ControlCodes {
    private static final int VERTICAL_TAB = 0x0B;
    private static final int DELETE = 0x7F;

    // With PION, the top bit marks a paper instruction.
    private static final int PAPER_INSTRUCTION = 0x80;
    private static final int PI_START_LOAD = 0xEE;
    private static final int PI_END_LOAD = 0xEF;

    /** An instruction with this bit feeds one line, and as many more as its low four bits say. */
    private static final int PI_RELATIVE = 0x10;

    private static final int PI_EXTRA_LINES = 0xF;

    private final Printer printer;
    private final LinePrinter linePrinter;
    private final Source source;
    private final RunningText runningText;
    private final LineEndings lineEndings;
    private boolean hasReportedLineEndings;

    /** The vertical format of P-Series text outside any form. */
    private Evfu evfu = Evfu.UNLOADED;

    ControlCodes(Printer printer, LinePrinter linePrinter) {
        this.linePrinter = linePrinter;
        this.printer = printer;
        this.source = printer.source;
        this.runningText = printer.runningText;
        this.lineEndings = printer.settings().lineEndings();
    }

    boolean isControl(int b) {
        return b < ' ' || b == DELETE || (b >= PAPER_INSTRUCTION && printer.panel.paperInstructions);
    }

    /** Reads and obeys the next byte, and tells whether it started a setting of the line printer. */
    boolean obey() {
        Location location = source.location();
        int b = source.read();
        switch (b) {
            case '\n' -> lineFeed(location);
            case '\r' -> carriageReturn();
            case '\f' -> printer.formFeed();
            case '\t' -> runningText.tab();
            case '\b' -> backspace();
            case VERTICAL_TAB -> verticalTab();
            case START_LOAD, PI_START_LOAD -> loadEvfu(b == START_LOAD ? END_LOAD : PI_END_LOAD, location);
            case END_LOAD, PI_END_LOAD -> load(new byte[0]);
            default -> {
                return other(b, location);
            }
        }
        return false;
    }

    private boolean other(int b, Location location) {
        Execution execution = printer.execution();
        boolean loaded = (execution != null ? execution.evfu : evfu).isLoaded();
        // ESC is also the code of a channel, and Ctrl-Z, which ends many files, is one only once the EVFU is loaded.
        boolean mayStartCommand = !(b == JobInput.ESC && loaded) && source.command() == null;
        boolean isChannel = b >= FIRST_CHANNEL && b < ' ' && (loaded || (execution != null && b != JobInput.CTRL_Z));
        if (b >= PAPER_INSTRUCTION && (b & PI_RELATIVE) != 0) {
            for (int line = 0; line <= (b & PI_EXTRA_LINES); line++) {
                runningText.newLine();
            }
        } else if (mayStartCommand && linePrinter.startsCommand(b, source.peek())) {
            return linePrinter.command(b, this::readUpToCommand, location);
        } else if (b == JobInput.ESC && !loaded) {
            printer.reporter.report(
                    PglCode.UNSUPPORTED, location, "ESC starts no line printer command here; it is skipped");
        } else if (b >= PAPER_INSTRUCTION || isChannel) {
            skipToChannel(Evfu.channel(b));
        } else {
            return linePrinter.control(b, location);
        }
        return false;
    }

    /** The next byte, or the end at a PGL command, since a printer takes those out before the emulation sees them. */
    private int readUpToCommand() {
        return source.command() == null ? source.read() : Source.END;
    }

    /** In P-Series, BS doubles the height of its line. That was done when the line began. */
    private void backspace() {
        if (!linePrinter.isPSeries()) {
            runningText.backspace();
        }
    }

    private void verticalTab() {
        TextLayout layout = runningText.style().layout;
        if (!layout.hasVerticalTabs()) {
            skipToChannel(Evfu.VERTICAL_TAB_CHANNEL);
        } else {
            layout.nextVerticalTab(runningText.lineTop())
                    .ifPresentOrElse(stop -> runningText.moveTo(layout.leftMargin, stop), printer::formFeed);
        }
    }

    private void lineFeed(Location location) {
        boolean returns = lineEndings == LineEndings.LF || printer.panel.has(PanelOption.LINE_FEED_DEF);
        boolean guessed = !returns && lineEndings == LineEndings.AUTO;
        if (guessed && !hasReportedLineEndings && runningText.isPastInk() && source.peek() != '\r') {
            hasReportedLineEndings = true;
            printer.reporter.report(
                    JobCode.LINE_ENDINGS,
                    location,
                    "lines of text end in LF or CR alone; each starts at the margin, unless a profile says otherwise");
        }
        runningText.lineFeed();
        if (returns || guessed) {
            runningText.carriageReturn();
        }
    }

    private void carriageReturn() {
        if (lineEndings == LineEndings.CR
                || printer.panel.has(PanelOption.CARRIAGE_RETURN_DEF)
                || runningText.style().layout.returnFeeds) {
            runningText.lineFeed();
        }
        runningText.carriageReturn();
    }

    private void skipToChannel(int channel) {
        Execution execution = printer.execution();
        if (execution != null) {
            execution.skipToChannel(channel);
        } else if (evfu.first(channel) == Evfu.NOWHERE) {
            runningText.newLine();
        } else {
            runningText.followPaper();
            double below = evfu.below(channel, runningText.lineTop());
            if (below == Evfu.NOWHERE) {
                runningText.formFeed();
            }
            runningText.style().endLine();
            runningText.moveTo(0, below == Evfu.NOWHERE ? evfu.first(channel) : below);
        }
    }

    /** The load is one channel code for each line of the form. */
    private void loadEvfu(int endCode, Location location) {
        ByteArrayOutputStream channels = new ByteArrayOutputStream();
        for (int b; (b = source.peek()) != endCode && b >= FIRST_CHANNEL && isControl(b); source.read()) {
            if (channels.size() <= Evfu.MAX_LINES) {
                channels.write(Evfu.channel(b));
            }
        }
        boolean ended = source.peek() == endCode && source.read() == endCode;
        if (channels.size() > Evfu.MAX_LINES || (!ended && channels.size() > 0)) {
            String fault = ended ? "has more than " + Evfu.MAX_LINES + " lines" : "has no end code";
            printer.reporter.report(PglCode.SYNTAX, location, "the EVFU load " + fault + "; it is left out");
        } else {
            load(channels.toByteArray());
        }
    }

    private void load(byte[] channels) {
        Execution execution = printer.execution();
        if (execution != null) {
            execution.evfu = new Evfu(channels, runningText.lineHeight());
        } else if (linePrinter.isPSeries()) {
            evfu = new Evfu(channels, runningText.lineHeight());
            runningText.setFormLength(evfu.length());
        }
    }
}

package dev.platen.pgl.internal.printer;

import static dev.platen.pgl.internal.printer.Evfu.END_LOAD;
import static dev.platen.pgl.internal.printer.Evfu.FIRST_CHANNEL;
import static dev.platen.pgl.internal.printer.Evfu.START_LOAD;

import dev.platen.JobCode;
import dev.platen.LineEndings;
import dev.platen.pgl.internal.form.Option;
import dev.platen.pgl.internal.lineprinter.EscapeReader;
import dev.platen.pgl.internal.lineprinter.LinePrinter;
import dev.platen.pgl.internal.lineprinter.TextLayout;
import dev.platen.pgl.internal.stream.Source;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglCode;
import java.io.ByteArrayOutputStream;

/** The bytes in running text that move the paper or the print position. Those with no meaning are dropped. */
final class ControlCodes {
    private static final int VERTICAL_TAB = 0x0B;
    private static final int CTRL_Z = 0x1A;
    private static final int DELETE = 0x7F;

    // With PION, the top bit marks a paper instruction.
    private static final int PAPER_INSTRUCTION = 0x80;
    private static final int PI_START_LOAD = 0xEE;
    private static final int PI_END_LOAD = 0xEF;
    private static final int PI_RELATIVE = 0x10;

    private final Printer printer;
    private final LinePrinter linePrinter;
    private final Source source;
    private final Typewriter typewriter;
    private final LineEndings lineEndings;
    private boolean toldOfLineEndings;

    /** The vertical format of P-Series text outside any form. */
    private Evfu evfu = Evfu.UNLOADED;

    ControlCodes(Printer printer, LinePrinter linePrinter) {
        this.linePrinter = linePrinter;
        this.printer = printer;
        this.source = printer.source();
        this.typewriter = printer.typewriter();
        this.lineEndings = printer.settings().lineEndings();
    }

    boolean isControl(int b) {
        return b < ' '
                || b == DELETE
                || (b >= PAPER_INSTRUCTION && printer.panel().hasPaperInstructions());
    }

    /** Reads and obeys the next byte, and tells whether it started a setting of the line printer. */
    boolean obey() {
        Location location = source.location();
        int b = source.read();
        switch (b) {
            case '\n' -> lineFeed(location);
            case '\r' -> carriageReturn();
            case '\f' -> printer.formFeed();
            case '\t' -> typewriter.tab();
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
        boolean loaded = (execution != null ? execution.evfu() : evfu).isLoaded();
        if (b >= PAPER_INSTRUCTION && (b & PI_RELATIVE) != 0) {
            for (int line = 0; line <= (b & 0xF); line++) {
                typewriter.newLine();
            }
        } else if (!(b == EscapeReader.ESC && loaded)
                && source.command() == null
                && linePrinter.startsCommand(b, source.peek())) {
            return linePrinter.command(b, this::readUpToCommand, location);
        } else if (b == EscapeReader.ESC && !loaded) {
            printer.report(PglCode.UNSUPPORTED, location, "ESC starts no line printer command here; it is skipped");
        } else if (b >= PAPER_INSTRUCTION
                || (b >= FIRST_CHANNEL && b < ' ' && (loaded || (execution != null && b != CTRL_Z)))) {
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

    /** In P-Series BS elongates its line, which was seen to when the line began. */
    private void backspace() {
        if (!linePrinter.isPSeries()) {
            typewriter.backspace();
        }
    }

    private void verticalTab() {
        TextLayout layout = typewriter.style().layout();
        if (!layout.hasVerticalTabs()) {
            skipToChannel(Evfu.VERTICAL_TAB_CHANNEL);
        } else {
            layout.nextVerticalTab(typewriter.lineTop())
                    .ifPresentOrElse(stop -> typewriter.moveTo(layout.leftMargin(), stop), printer::formFeed);
        }
    }

    private void lineFeed(Location location) {
        boolean returns = lineEndings == LineEndings.LF || printer.panel().has(Option.LINE_FEED_DEF);
        boolean guessed = !returns && lineEndings == LineEndings.AUTO;
        if (guessed && !toldOfLineEndings && typewriter.isPastInk() && source.peek() != '\r') {
            toldOfLineEndings = true;
            printer.report(
                    JobCode.LINE_ENDINGS,
                    location,
                    "lines of text end in LF or CR alone; each starts at the margin, unless a profile says otherwise");
        }
        typewriter.lineFeed();
        if (returns || guessed) {
            typewriter.carriageReturn();
        }
    }

    private void carriageReturn() {
        if (lineEndings == LineEndings.CR
                || printer.panel().has(Option.CARRIAGE_RETURN_DEF)
                || typewriter.style().layout().returnFeeds()) {
            typewriter.lineFeed();
        }
        typewriter.carriageReturn();
    }

    private void skipToChannel(int channel) {
        Execution execution = printer.execution();
        if (execution != null) {
            execution.skipToChannel(channel);
        } else if (evfu.first(channel) == Evfu.NOWHERE) {
            typewriter.newLine();
        } else {
            typewriter.followPaper();
            double below = evfu.below(channel, typewriter.lineTop());
            if (below == Evfu.NOWHERE) {
                typewriter.formFeed();
            }
            typewriter.style().endLine();
            typewriter.moveTo(0, below == Evfu.NOWHERE ? evfu.first(channel) : below);
        }
    }

    /** The load is one channel code for each line of the form. */
    private void loadEvfu(int endCode, Location location) {
        ByteArrayOutputStream channels = new ByteArrayOutputStream();
        for (int b; (b = source.peek()) != endCode && b >= FIRST_CHANNEL && isControl(b); source.read()) {
            if (channels.size() <= Evfu.MOST_LINES) {
                channels.write(Evfu.channel(b));
            }
        }
        boolean ended = source.peek() == endCode && source.read() == endCode;
        if (channels.size() > Evfu.MOST_LINES || (!ended && channels.size() > 0)) {
            String fault = ended ? "has more than " + Evfu.MOST_LINES + " lines" : "has no end code";
            printer.report(PglCode.SYNTAX, location, "the EVFU load " + fault + "; it is left out");
        } else {
            load(channels.toByteArray());
        }
    }

    private void load(byte[] channels) {
        Execution execution = printer.execution();
        if (execution != null) {
            execution.setEvfu(new Evfu(channels, typewriter.lineHeight()));
        } else if (linePrinter.isPSeries()) {
            evfu = new Evfu(channels, typewriter.lineHeight());
            linePrinter.setFormLength(evfu.length());
        }
    }
}

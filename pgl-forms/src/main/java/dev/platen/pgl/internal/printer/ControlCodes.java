package dev.platen.pgl.internal.printer;

import static dev.platen.pgl.internal.printer.Evfu.END_LOAD;
import static dev.platen.pgl.internal.printer.Evfu.FIRST_CHANNEL;
import static dev.platen.pgl.internal.printer.Evfu.START_LOAD;

import dev.platen.JobCode;
import dev.platen.LineEndings;
import dev.platen.pgl.internal.form.Option;
import dev.platen.pgl.internal.stream.Escapes;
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
            case '\b' -> typewriter.backspace();
            case VERTICAL_TAB -> skipToChannel(Evfu.VERTICAL_TAB_CHANNEL);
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
        boolean loaded = execution != null && execution.evfu().isLoaded();
        if (b >= PAPER_INSTRUCTION && (b & PI_RELATIVE) != 0) {
            for (int line = 0; line <= (b & 0xF); line++) {
                typewriter.newLine();
            }
        } else if (b == Escapes.ESCAPE && !loaded) {
            return linePrinter.escape(location);
        } else if (b >= PAPER_INSTRUCTION
                || (b >= FIRST_CHANNEL && b < ' ' && (loaded || (execution != null && b != CTRL_Z)))) {
            skipToChannel(Evfu.channel(b));
        } else {
            return linePrinter.control(b, location);
        }
        return false;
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
        if (lineEndings == LineEndings.CR || printer.panel().has(Option.CARRIAGE_RETURN_DEF)) {
            typewriter.lineFeed();
        }
        typewriter.carriageReturn();
    }

    private void skipToChannel(int channel) {
        Execution execution = printer.execution();
        if (execution == null) {
            typewriter.newLine();
        } else {
            execution.skipToChannel(channel);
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
        }
    }
}

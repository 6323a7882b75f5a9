package dev.platen.pgl.internal.printer;

import dev.platen.pgl.internal.stream.PglDetector;
import dev.platen.pgl.internal.stream.SfccCommand;
import dev.platen.pgl.internal.stream.Source;
import dev.platen.spi.JobInput;
import dev.platen.spi.JobStream;
import java.util.EnumSet;
import java.util.Set;

/**
 * Writes the printer's settings and modes as PGL, for the next job of a stream. Settings are written with the SFCC of
 * power-up and no filter, so they can be read in any order. The job's own SFCC and its filters follow them.
 */
final class StreamModes {
    private static final Set<SfccCommand> SETTINGS = EnumSet.of(
            SfccCommand.NORMAL,
            SfccCommand.DENSITY,
            SfccCommand.EXPAND,
            SfccCommand.LPI,
            SfccCommand.FONT,
            SfccCommand.ISET,
            SfccCommand.PAPER,
            SfccCommand.PION,
            SfccCommand.PIOFF);

    private final JobStream stream;
    private final Source source;
    private final char firstSfcc;

    StreamModes(JobStream stream, Source source, int configuredSfcc) {
        this.stream = stream;
        this.source = source;
        this.firstSfcc = (char) (configuredSfcc == PglDetector.UNKNOWN ? PglDetector.DEFAULT_SFCC : configuredSfcc);
    }

    /** LISTEN changes nothing, and shows that PGL follows. */
    void start() {
        keep(firstSfcc + "LISTEN\n");
    }

    /** A command has been obeyed. RESET also clears the memory, which must not happen again. */
    void obeyed(SfccCommand command, String text) {
        if (SETTINGS.contains(command) || command == SfccCommand.RESET) {
            keep(firstSfcc + (command == SfccCommand.RESET ? "NORMAL" : text) + "\n");
        }
    }

    void configured(String item) {
        keep(firstSfcc + "CONFIG\n" + item + "\nEND\n");
    }

    void setUp(String engineItem) {
        keep("!PTX_SETUP\nENGINE-" + engineItem + "\nPTX_END\n");
    }

    /** The line printer has obeyed the job's bytes from an offset on. */
    void linePrinterCommand(JobInput input, long from) {
        if (!source.filters.isHex()) {
            stream.keep(input, from);
        }
    }

    /**
     * Keeps the modes that the printer is in now.
     *
     * @param execute the command that enters Execute mode, without its SFCC, or empty
     * @param evfu the codes that load the EVFU, or empty
     */
    void keepModes(boolean sfccIsAnnounced, String execute, String evfu) {
        char sfcc = (char) source.sfcc;
        StringBuilder modes = new StringBuilder();
        if (sfccIsAnnounced) {
            modes.append(firstSfcc).append("SFCC;").append(source.sfcc).append('\n');
        } else if (sfcc != firstSfcc) {
            // A form without a name is not stored, but it is the evidence on which an SFCC is guessed.
            modes.append(sfcc).append("CREATE;\nEND\n");
        }
        modes.append(execute.isEmpty() ? "" : sfcc + execute + "\n").append(evfu);
        modes.append(source.filters.isHex() ? sfcc + "HEXON" : "");
        String terminator = source.filters.selectsFormat() ? sfcc + "LF" : "\n";
        modes.append(source.filters.selectsFormat() ? sfcc + "SFON" : "");
        modes.append(source.quiet ? sfcc + "QUIET" + terminator : "");
        stream.keep("modes", withLineEnds(modes.toString()));
    }

    private void keep(String commands) {
        if (stream.isBeingCut()) {
            stream.keep(commands, withLineEnds(commands));
        }
    }

    /** The line ends of a job are guessed from its first ones. */
    private String withLineEnds(String commands) {
        return source.filters.returnEndsLine() ? commands.replace('\n', '\r') : commands;
    }
}

package dev.platen.pcl.internal;

import static dev.platen.hp.internal.syntax.EscapeReader.ESC;

import dev.platen.hp.internal.syntax.Command;
import dev.platen.hp.internal.syntax.EscapeReader;
import dev.platen.spi.CommandException;
import dev.platen.spi.JobInput;
import dev.platen.spi.JobStream;

/** Reads a stretch of a job, or a macro, and decides what happens to commands that are unknown or malformed. */
final class PclReader {
    /** An unknown command with more data than this is taken to carry an image rather than a setting. */
    private static final int MAX_SETTING_BYTES = 64;

    private final Printer pcl;
    private final JobInput input;
    private final EscapeReader escapes;
    private final StreamTracker tracker;

    /** Reads a macro. */
    PclReader(Printer pcl, JobInput input) {
        this(pcl, input, JobStream.NONE);
    }

    PclReader(Printer pcl, JobInput input, JobStream stream) {
        this.tracker = new StreamTracker(stream, input);
        this.pcl = pcl;
        this.input = input;
        this.escapes = new EscapeReader(input);
    }

    /** Reads until the input ends or another language starts. */
    void read() {
        while (input.peek() != JobInput.END && !handsBack()) {
            long ejected = pcl.page.ejected();
            if (!step()) {
                return;
            } else if (tracker.isWanted()) {
                track(pcl.page.ejected() > ejected);
            }
        }
    }

    /** Reads a sequence or a run of other bytes, and says whether PCL goes on rather than another language. */
    private boolean step() {
        MacroDefinition definition = pcl.macros.definition();
        if (input.peek() == ESC && (definition != null || !pcl.text.isDisplayingFunctions())) {
            if (definition != null || !pcl.barcodes.select(input)) {
                readSequence();
                if (definition == null) {
                    return true;
                }
            }
        } else if (definition != null) {
            definition.addText(input);
        } else if (pcl.plot.isEntered() && !pcl.text.isDisplayingFunctions()) {
            pcl.raster.end();
            if (!pcl.plot.run(input)) {
                return false;
            }
        } else {
            boolean shiftedOut = pcl.env.shiftedOut;
            pcl.raster.end();
            pcl.text.printLine(input);
            tracker.printed(shiftedOut, pcl.env.shiftedOut);
            return true;
        }
        tracker.keepStep();
        return true;
    }

    private void track(boolean hasEjected) {
        if (hasEjected) {
            tracker.endPage(pcl.cursor.x(), pcl.env.margins.left());
        } else {
            tracker.endStep();
        }
        if (!pcl.page.isMarked() && !isQuoted() && escapes.ending() != EscapeReader.Ending.CUT_SHORT) {
            tracker.idle();
        }
    }

    /** Inside a macro definition, HP-GL/2 or a display of functions, what looks like another language is not. */
    private boolean isQuoted() {
        return pcl.macros.definition() != null || pcl.plot.isEntered() || pcl.text.isDisplayingFunctions();
    }

    private boolean handsBack() {
        return (!isQuoted() || input.atUniversalExit()) && pcl.job.shouldHandBack(input);
    }

    private void readSequence() {
        Command command = escapes.command();
        escapes.start();
        while (escapes.next()) {
            MacroDefinition definition = pcl.macros.definition();
            if (definition == null || !definition.add(command)) {
                execute(command);
            }
        }
        EscapeReader.Ending ending = escapes.ending();
        MacroDefinition definition = pcl.macros.definition();
        if (ending == EscapeReader.Ending.MALFORMED && definition != null) {
            definition.addBytes(command.spelling());
        } else if (ending == EscapeReader.Ending.MALFORMED) {
            pcl.report(
                    PclCode.MALFORMED_COMMAND,
                    command.offset(),
                    "an escape sequence breaks off at the byte " + input.peek() + "; the broken part is skipped");
        } else if (ending == EscapeReader.Ending.CUT_SHORT) {
            pcl.report(
                    PclCode.CUT_SHORT,
                    command.offset(),
                    "the job ends inside an escape sequence or its data; what arrived is printed");
        }
    }

    private void execute(Command command) {
        CommandTable.Entry entry = CommandTable.PCL.find(command.key());
        if (pcl.job.isTracing()) {
            pcl.job.trace(command.offset(), command.text(), entry == null ? "Unknown" : entry.name());
        }
        if (entry == null) {
            if (command.dataLength() > MAX_SETTING_BYTES) {
                pcl.job.noteContent(command.offset());
            }
            pcl.report(PclCode.UNKNOWN_COMMAND, command.offset(), command.text() + " is not recognised; skipped");
            return;
        }
        pcl.text.setFitter(null);
        if (tracker.isWanted()) {
            tracker.ran(command);
        }
        if (entry.endsRaster()) {
            pcl.raster.end();
        }
        try {
            entry.handler().run(pcl, command);
        } catch (CommandException e) {
            pcl.report(
                    PclCode.INVALID_PARAMETER,
                    command.offset(),
                    command.text() + " (" + entry.name() + "): " + e.getMessage() + "; command ignored");
        }
    }
}

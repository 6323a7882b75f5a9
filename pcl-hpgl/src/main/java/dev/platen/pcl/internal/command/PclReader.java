package dev.platen.pcl.internal.command;

import static dev.platen.spi.JobInput.ESC;

import dev.platen.hp.internal.syntax.Command;
import dev.platen.hp.internal.syntax.EscapeReader;
import dev.platen.pcl.internal.macro.MacroDefinition;
import dev.platen.pcl.internal.state.PclCode;
import dev.platen.pcl.internal.state.PrintContext;
import dev.platen.spi.CommandTable;
import dev.platen.spi.JobInput;
import dev.platen.spi.JobStream;

/** Reads a stretch of a job, or a macro, and hands each command and each run of text to the part that takes it. */
public final class PclReader {
    /** An unknown command with more data than this is taken to carry an image rather than a setting. */
    private static final int MAX_SETTING_BYTES = 64;

    private final PclState pcl;
    private final PrintContext context;
    private final JobInput input;
    private final EscapeReader escapes;
    private final StreamTracker tracker;

    private PclReader(PclState pcl, JobInput input, JobStream stream) {
        this.tracker = new StreamTracker(stream, input);
        this.pcl = pcl;
        this.context = pcl.context;
        this.input = input;
        this.escapes = new EscapeReader(input);
    }

    /** Reads the job until it ends or another language starts. */
    public static void readJob(PclState pcl, JobInput input) {
        pcl.resume(input);
        new PclReader(pcl, input, pcl.context.job.stream()).read();
        pcl.suspend();
    }

    /** Reads the commands of a macro. A stream is never cut inside one. */
    public static void readMacro(PclState pcl, JobInput body) {
        new PclReader(pcl, body, JobStream.NONE).read();
    }

    private void read() {
        while (input.peek() != JobInput.END && !handsBack()) {
            long ejected = context.device.pagesEjected();
            if (!step()) {
                return;
            } else if (tracker.isWanted()) {
                track(context.device.pagesEjected() > ejected);
            }
        }
    }

    /** Reads a sequence or a run of other bytes, and says whether PCL goes on rather than another language. */
    private boolean step() {
        context.offset = input.offset();
        MacroDefinition definition = pcl.macros.definition();
        if (input.peek() == ESC && (definition != null || !pcl.text.displayingFunctions)) {
            if (definition != null || !pcl.barcodes.select(input)) {
                readSequence();
                if (definition == null) {
                    return true;
                }
            }
        } else if (definition != null) {
            definition.addText(input);
        } else if (pcl.hpgl.isEntered() && !pcl.text.displayingFunctions) {
            pcl.raster.end();
            if (!pcl.hpgl.run(input)) {
                return false;
            }
        } else {
            boolean shiftedOut = context.env.shiftedOut;
            pcl.raster.end();
            pcl.text.printLine(input);
            tracker.noteText(shiftedOut, context.env.shiftedOut);
            return true;
        }
        tracker.keepStep();
        return true;
    }

    private void track(boolean hasEjected) {
        if (hasEjected) {
            tracker.endPage(pcl.cursor.x(), context.env.margins.left());
        } else {
            tracker.endStep();
        }
        if (!context.isMarked() && !isInNestedMode() && escapes.ending() != EscapeReader.Ending.CUT_SHORT) {
            tracker.noteIdle();
        }
    }

    /** Inside a macro definition, HP-GL/2 or a display of functions, text that looks like another language is only data. */
    private boolean isInNestedMode() {
        return pcl.macros.definition() != null || pcl.hpgl.isEntered() || pcl.text.displayingFunctions;
    }

    /** Most commands start with {@code ESC*} or {@code ESC&}, which no other language can take over at. */
    private boolean handsBack() {
        boolean isOwnCommand = input.peek() == ESC && (input.peek(1) == '*' || input.peek(1) == '&');
        return !isOwnCommand && (!isInNestedMode() || input.atUniversalExit()) && context.job.shouldHandBack(input);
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
            context.report(
                    PclCode.MALFORMED_COMMAND,
                    "an escape sequence breaks off at the byte " + input.peek() + "; the broken part is skipped");
        } else if (ending == EscapeReader.Ending.CUT_SHORT) {
            context.report(
                    PclCode.CUT_SHORT, "the job ends inside an escape sequence or its data; what arrived is printed");
        }
    }

    private void execute(Command command) {
        CommandTable.Entry<PclState, Command> entry = PclCommands.TABLE.find(command.key());
        context.offset = command.offset();
        if (entry != null) {
            pcl.text.stopFitting();
            context.env.report = context.env.report && PclCommands.suitsReport(entry);
            tracker.noteCommand(command);
            if (pcl.raster.isStarted() && PclCommands.endsRaster(entry)) {
                pcl.raster.end();
            }
        } else if (command.dataLength() > MAX_SETTING_BYTES) {
            context.job.noteContent(command.offset());
        }
        PclCommands.TABLE.execute(entry, pcl, command, context.job);
    }
}

package dev.platen.pgl.internal.printer;

import dev.platen.pgl.internal.execute.ExecuteOptions;
import dev.platen.pgl.internal.execute.Execution;
import dev.platen.pgl.internal.lineprinter.RunningText;
import dev.platen.pgl.internal.stream.SfccCommand;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.spi.JobInput;
import dev.platen.spi.JobStream;

/** Follows the steps of the stream loop, and tells a stream where a job may end: between pages and definitions. */
final class CutPointFinder {
    private final Printer printer;
    private final JobInput input;
    private final JobStream stream;

    /** The last EXECUTE command. If its form is missing it is kept all the same, so that each later job says so. */
    private String execute = "";

    /** Whether the SFCC that closed the last command may be the start of one that has not all arrived. */
    private boolean isInDoubt;

    CutPointFinder(Printer printer, JobInput input) {
        this.printer = printer;
        this.input = input;
        this.stream = printer.job.stream();
    }

    /** A command has been read. */
    void command(SfccCommand command, Line line, long from) {
        isInDoubt = !printer.lines.wasTerminated() && (input.peek() == JobInput.END || input.peek() > ' ');
        if (command == SfccCommand.EXECUTE) {
            execute = line.content();
        } else if ((command == SfccCommand.STATUS || command == SfccCommand.IDENTITY) && !printer.source.hasEnded()) {
            // No manual at hand gives the replies.
            stream.answer(input, from, "");
        }
    }

    /** A step has ended, which was or was not a form feed. */
    void step(boolean wasFormFeed) {
        boolean mayRest = stream.isBeingCut() && !isInDoubt && isAtTopOfPage();
        isInDoubt = false;
        if (!mayRest) {
            return;
        }
        Execution execution = printer.execution();
        if (execution == null && printer.dataIsOrphaned) {
            if (wasFormFeed) {
                rest(ExecuteOptions.resumed(execute), "");
            }
        } else if (execution == null || execution.needsNothingMore()) {
            rest("", "");
        } else if (execution.isBetweenForms()) {
            rest(execution.resumingCommand(), execution.evfu.load());
        }
    }

    private boolean isAtTopOfPage() {
        RunningText runningText = printer.runningText;
        return printer.formInProgress() == null
                && !printer.job.device().hasMarks()
                && !runningText.hasInkOnLine()
                && runningText.x() == runningText.style().layout.leftMargin
                && runningText.lineTop() == 0
                && printer.paginator.position() == 0
                && printer.source.isBetweenCommands();
    }

    private void rest(String executeCommand, String evfu) {
        printer.modes().keepModes(printer.isSfccAnnounced(), executeCommand, evfu);
        stream.atRest(input);
    }
}

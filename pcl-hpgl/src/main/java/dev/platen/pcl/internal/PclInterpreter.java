package dev.platen.pcl.internal;

import static dev.platen.spi.JobInput.ESC;

import dev.platen.PrinterMemory;
import dev.platen.hp.internal.EmbeddedPlotter;
import dev.platen.hp.internal.syntax.EscapeReader;
import dev.platen.pcl.internal.command.PclReader;
import dev.platen.pcl.internal.command.PclState;
import dev.platen.spi.Interpreter;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** PCL as the job reader sees it. The printer is made only if the job turns out to hold PCL. */
public final class PclInterpreter implements Interpreter {
    /** A banner or a first page of text may stand before the first command. */
    private static final int MAX_TEXT_BEFORE_ESCAPES = 4096;

    private final JobContext job;
    private final EmbeddedPlotter.Factory plotters;
    private @Nullable PclState printer;

    public PclInterpreter(JobContext job, EmbeddedPlotter.Factory plotters) {
        this.job = job;
        this.plotters = plotters;
    }

    @Override
    public Fit detect(JobInput input) {
        int first = input.peek(1);
        // ESC 9, ESC = and ESC i are the two-character commands that a job may open with.
        // ESC E is also bold print on a line printer, so it makes nothing certain without another command.
        boolean opens = startsCommand(input, 0) || (input.peek() == ESC && "9=i".indexOf(first) >= 0);
        for (int ahead = 0; ahead < MAX_TEXT_BEFORE_ESCAPES && input.peek(ahead) != JobInput.END; ahead++) {
            if (input.matches(ahead, JobInput.UNIVERSAL_EXIT)) {
                break;
            } else if (startsCommand(input, ahead) && input.peek(ahead + 1) != 'E') {
                return opens ? Fit.CERTAIN : Fit.LIKELY;
            }
        }
        return opens ? Fit.LIKELY : Fit.PLAIN_TEXT;
    }

    @Override
    public boolean takesOver(JobInput input) {
        return startsCommand(input, 0);
    }

    /** A plotter's device-control escapes, {@code ESC.}, have the same shape and are not PCL. */
    private static boolean startsCommand(JobInput input, int ahead) {
        if (input.peek(ahead) != ESC) {
            return false;
        }
        int next = input.peek(ahead + 1);
        return next == 'E' || ("%&()*".indexOf(next) >= 0 && EscapeReader.peekKey(input, ahead) != null);
    }

    @Override
    public void run(JobInput input) {
        if (printer == null) {
            printer = new PclState(job, plotters, PclReader::readMacro);
        }
        PclReader.readJob(printer, input);
    }

    @Override
    public void reset() {
        if (printer != null) {
            printer.resetLater();
        }
    }

    @Override
    public List<PrinterMemory.Item> memory(boolean withTemporary) {
        return printer == null ? List.of() : printer.memory(withTemporary);
    }
}

package dev.platen.pcl.internal;

import static dev.platen.pcl.internal.syntax.EscapeReader.ESC;

import dev.platen.PrinterMemory;
import dev.platen.pcl.internal.syntax.EscapeReader;
import dev.platen.spi.Interpreter;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** PCL as the job reader sees it. The printer is made only if the job turns out to hold PCL. */
public final class PclInterpreter implements Interpreter {
    public static final String DIALECT = "pcl";

    private static final int TEXT_BEFORE_ESCAPES = 4096;

    private final JobContext job;
    private @Nullable Printer printer;
    /** What the printer had when another dialect took the device, or null if it starts from its defaults. */
    private Printer.@Nullable Snapshot suspended;

    public PclInterpreter(JobContext job) {
        this.job = job;
    }

    @Override
    public Fit detect(JobInput input) {
        int first = input.peek(1);
        if (startsCommand(input, 0) || (input.peek() == ESC && (first == '9' || first == '=' || first == 'i'))) {
            return Fit.CERTAIN;
        }
        for (int ahead = 1; ahead < TEXT_BEFORE_ESCAPES && input.peek(ahead) != JobInput.END; ahead++) {
            if (input.peek(ahead) == ESC && input.peek(ahead + 1) == '%' && input.peek(ahead + 2) == '-') {
                break;
            } else if (startsCommand(input, ahead)) {
                return Fit.LIKELY;
            }
        }
        return Fit.PLAIN_TEXT;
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
        return next == 'E' || ("%&()*".indexOf(next) >= 0 && EscapeReader.peekKey(input, ahead) >= 0);
    }

    @Override
    public void run(JobInput input) {
        Printer pcl = printer;
        if (pcl == null) {
            pcl = new Printer(job);
            printer = pcl;
        }
        if (suspended == null) {
            pcl.deleteTemporary();
            pcl.reset();
        } else {
            pcl.restore(suspended);
            pcl.cursor.home();
        }
        pcl.text.setEncoding(job.textEncoding());
        pcl.controls.examine(input);
        pcl.attach(input);
        new PclReader(pcl, input).read();
        pcl.endStretch();
        suspended = pcl.snapshot();
    }

    @Override
    public void reset() {
        // The defaults depend on PJL that has not been read yet.
        suspended = null;
    }

    @Override
    public List<PrinterMemory.Item> memory(boolean withTemporary) {
        return printer == null ? List.of() : printer.memory(withTemporary);
    }
}

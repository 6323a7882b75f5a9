package dev.platen.pcl.internal;

import static dev.platen.hp.internal.syntax.EscapeReader.ESC;

import dev.platen.PrinterMemory;
import dev.platen.hp.internal.EmbeddedPlotter;
import dev.platen.hp.internal.syntax.EscapeReader;
import dev.platen.spi.Interpreter;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import dev.platen.spi.text.TextDecoder;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** PCL as the job reader sees it. The printer is made only if the job turns out to hold PCL. */
public final class PclInterpreter implements Interpreter {
    public static final String DIALECT = "pcl";

    /** A banner or a first page of text may stand before the first command. */
    private static final int MAX_TEXT_BEFORE_ESCAPES = 4096;

    private static final String UNIVERSAL_EXIT = "\u001b%-12345X";

    private final JobContext job;
    private final EmbeddedPlotter.Factory plotters;
    private @Nullable Printer printer;
    /** What the printer had when another dialect took the device, or null if it starts from its defaults. */
    private Printer.@Nullable Snapshot suspended;

    public PclInterpreter(JobContext job, EmbeddedPlotter.Factory plotters) {
        this.plotters = plotters;
        this.job = job;
    }

    @Override
    public Fit detect(JobInput input) {
        int first = input.peek(1);
        // ESC E is also bold print on a line printer, so it makes nothing certain without another command.
        boolean opens = startsCommand(input, 0) || (input.peek() == ESC && "9=i".indexOf(first) >= 0);
        for (int ahead = 0; ahead < MAX_TEXT_BEFORE_ESCAPES && input.peek(ahead) != JobInput.END; ahead++) {
            if (input.matches(ahead, UNIVERSAL_EXIT)) {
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
        Printer pcl = printer;
        if (pcl == null) {
            pcl = new Printer(job, plotters);
            printer = pcl;
        }
        if (suspended == null) {
            pcl.deleteTemporary();
            pcl.reset();
        } else {
            pcl.restore(suspended);
            pcl.cursor.home();
        }
        prepareForText(pcl, input);
        pcl.attach(input);
        new PclReader(pcl, input, job.stream()).read();
        pcl.endStretch();
        suspended = pcl.snapshot();
    }

    /** A job that has PCL commands was written for a printer, and is taken at its word. Plain text was not. */
    private void prepareForText(Printer pcl, JobInput input) {
        boolean plain = isPlainText(input);
        boolean hasSymbolSet =
                job.settings().characterSet().isPresent() || job.pjl("SYMSET").isPresent();
        Charset stated = job.textEncoding().orElse(null);
        pcl.text.setDecoder(stated != null || (plain && !hasSymbolSet) ? new TextDecoder(stated) : null);
        boolean fitted = plain && suspended == null && TextFitter.isPageOpen(job);
        pcl.text.setFitter(fitted ? new TextFitter(pcl, input.offset()) : null);
        pcl.controls.takeAtItsWord();
        if (plain) {
            pcl.controls.expectPlainText(input);
        }
    }

    /** Whether text comes next, with no command in sight before a reset or the end of the job. */
    private static boolean isPlainText(JobInput input) {
        for (int ahead = 0, b; (b = input.peek(ahead)) != JobInput.END; ahead++) {
            if (b == ESC && (ahead == 0 || input.peek(ahead + 1) == 'E' || input.matches(ahead, UNIVERSAL_EXIT))) {
                return ahead > 0;
            } else if (b == ESC && EscapeReader.peekKey(input, ahead) != null) {
                return false;
            }
        }
        return true;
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

package dev.platen.pgl.internal.printer;

import dev.platen.PrinterMemory;
import dev.platen.pgl.internal.lineprinter.LinePrinterDetector;
import dev.platen.pgl.internal.stream.PglDetector;
import dev.platen.spi.Interpreter;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** PGL during one job. The printer behind it is built only when there is PGL to read. */
public final class PglInterpreter implements Interpreter {
    private final String dialect;
    private final JobContext job;
    private final int configuredSfcc;
    private @Nullable Printer printer;

    public PglInterpreter(String dialect, JobContext job) {
        this.dialect = dialect;
        this.job = job;
        this.configuredSfcc = job.settings().sfcc().orElse(PglDetector.UNKNOWN);
    }

    @Override
    public Fit detect(JobInput input) {
        Fit pgl = new PglDetector(input, configuredSfcc).fit();
        Fit linePrinter =
                pgl == Fit.CERTAIN ? Fit.NO : LinePrinterDetector.of(input).fit();
        return linePrinter.compareTo(pgl) > 0 ? linePrinter : pgl;
    }

    @Override
    public boolean couldBeText(JobInput input) {
        return new PglDetector(input, configuredSfcc).fit() == Fit.NO
                && LinePrinterDetector.of(input).couldBeText();
    }

    @Override
    public boolean takesOver(JobInput input) {
        if (!PglDetector.mayStartCommand(input.peek()) && input.peek() != configuredSfcc) {
            return false;
        }
        return printer == null
                ? new PglDetector(input, configuredSfcc).takesOver(configuredSfcc, false)
                : printer.detector(input).takesOver(printer.source.sfcc, printer.source.quiet);
    }

    @Override
    public void run(JobInput input) {
        if (printer == null) {
            printer = new Printer(dialect, job);
        }
        new StreamLoop(printer, input).run();
    }

    @Override
    public void reset() {
        if (printer != null) {
            printer.endJob();
        }
    }

    @Override
    public List<PrinterMemory.Item> memory(boolean withTemporary) {
        return printer == null ? List.of() : printer.memory.items(dialect);
    }
}

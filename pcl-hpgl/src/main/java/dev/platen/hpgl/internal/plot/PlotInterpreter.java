package dev.platen.hpgl.internal.plot;

import dev.platen.PrinterMemory;
import dev.platen.spi.Interpreter;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dialect's state in one job. Until a plot comes, nothing but the detector is loaded. */
public final class PlotInterpreter implements Interpreter {
    private final JobContext job;
    private @Nullable PlotFile file;
    private @Nullable JobInput reading;

    public PlotInterpreter(JobContext job) {
        this.job = job;
    }

    @Override
    public Fit detect(JobInput input) {
        int start = PlotDetector.start(input);
        return start < 0 ? Fit.NO : start == 0 ? Fit.CERTAIN : Fit.LIKELY;
    }

    @Override
    public boolean couldBeText(JobInput input) {
        return PlotDetector.couldBeText(input);
    }

    @Override
    public boolean takesOver(JobInput input) {
        return PlotDetector.interrupts(input, job.device().hasMarks());
    }

    @Override
    public void run(JobInput input) {
        reading = input;
        if (file == null) {
            file = new PlotFile(job, () -> reading == null ? 0 : reading.offset());
        }
        new PlotReader(job, input, file).run();
    }

    @Override
    public void reset() {
        file = null;
    }

    @Override
    public List<PrinterMemory.Item> memory(boolean withTemporary) {
        return List.of();
    }
}

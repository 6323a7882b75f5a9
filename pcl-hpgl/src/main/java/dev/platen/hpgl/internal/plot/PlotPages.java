package dev.platen.hpgl.internal.plot;

import dev.platen.hpgl.internal.command.PaperHandler;
import dev.platen.hpgl.internal.state.DrawnPage;
import dev.platen.spi.JobContext;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** The paper of a plot file. When a page ends, {@link PageFitter} finds the sheet for its drawing. */
final class PlotPages implements PaperHandler {
    private final JobContext job;
    private final LongSupplier offset;
    private final Supplier<RtlState> rtlState;

    /** The offset tells how far the job has been read. */
    PlotPages(JobContext job, LongSupplier offset, Supplier<RtlState> rtlState) {
        this.job = job;
        this.offset = offset;
        this.rtlState = rtlState;
    }

    @Override
    public void setPlotSize(double length, double width) {
        rtlState.get().setPlotSize(length > 0 ? new PlotSize(length, width) : PlotSize.of(job));
    }

    @Override
    public void advance(DrawnPage drawn) {
        RtlState rtl = rtlState.get();
        rtl.endRaster();
        if (job.device().hasMarks()) {
            int turns = rtl.opensPage() ? rtl.plotSize().rasterTurns() : drawn.openingTurns();
            new PageFitter(job, offset.getAsLong()).eject(rtl.plotSize(), turns, drawn.isWindowedToFrame());
        }
        rtl.startPage();
    }
}

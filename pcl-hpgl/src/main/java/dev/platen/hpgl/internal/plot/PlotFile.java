package dev.platen.hpgl.internal.plot;

import dev.platen.hpgl.internal.command.PaperHandler;
import dev.platen.hpgl.internal.command.Plotter;
import dev.platen.hpgl.internal.state.DrawnPage;
import dev.platen.page.Rotation;
import dev.platen.spi.JobContext;
import java.util.function.LongSupplier;

/** Everything that the escapes of a plot file read and change: HP-GL/2, HP RTL, which is running, and the page. */
final class PlotFile implements PaperHandler {
    final JobContext job;
    final Plotter plotter;
    RtlState rtl;
    boolean inRtl;

    /** Whether the file has ever entered HP RTL. */
    boolean usesRtl;

    private final LongSupplier offset;

    /** The offset tells how far the job has been read. */
    PlotFile(JobContext job, LongSupplier offset) {
        this.job = job;
        this.offset = offset;
        this.rtl = new RtlState(job, offset);
        this.plotter = new Plotter(job, new PlotFileHost(job, () -> rtl), this);
    }

    void enterRtl(boolean atPen) {
        if (atPen && !inRtl) {
            rtl.cursor.moveToSheet(plotter.pen().sheetX(), plotter.pen().sheetY());
        }
        inRtl = true;
        usesRtl = true;
    }

    void enterHpgl(boolean atCursor) {
        rtl.endRaster();
        if (atCursor && inRtl) {
            plotter.enterAt(rtl.cursor);
        }
        inRtl = false;
    }

    @Override
    public void setPlotSize(double length, double width) {
        rtl.setPlotSize(length > 0 ? new PlotSize(length, width) : PlotSize.of(job));
    }

    @Override
    public void advance(DrawnPage drawn) {
        rtl.endRaster();
        if (job.device().hasMarks()) {
            Rotation upright = rtl.opensPage() ? rtl.plotSize().rasterRotation() : drawn.openingRotation();
            new PageFitter(job, offset.getAsLong()).eject(rtl.plotSize(), upright, drawn.isWindowedToFrame());
        }
        rtl.startPage();
    }

    void endPage() {
        advance(plotter.page());
    }

    void reset() {
        endPage();
        rtl = new RtlState(job, offset);
        plotter.reset();
        inRtl = false;
    }
}

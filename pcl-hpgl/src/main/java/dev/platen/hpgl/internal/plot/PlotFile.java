package dev.platen.hpgl.internal.plot;

import dev.platen.hpgl.internal.command.Plotter;
import dev.platen.spi.JobContext;
import java.util.function.LongSupplier;

/** Everything that the escapes of a plot file read and change: HP-GL/2, HP RTL, and which of the two is running. */
final class PlotFile {
    final JobContext job;
    final Plotter plotter;
    RtlState rtl;
    boolean inRtl;

    /** Whether the file has ever entered HP RTL. */
    boolean usesRtl;

    private final LongSupplier offset;
    private final PlotPages pages;

    /** The offset tells how far the job has been read. */
    PlotFile(JobContext job, LongSupplier offset) {
        this.job = job;
        this.offset = offset;
        this.rtl = new RtlState(job, offset);
        this.pages = new PlotPages(job, offset, () -> rtl);
        this.plotter = new Plotter(job, new PlotFileHost(job, () -> rtl), pages);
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

    void endPage() {
        pages.advance(plotter.page());
    }

    void reset() {
        endPage();
        rtl = new RtlState(job, offset);
        plotter.reset();
        inRtl = false;
    }
}

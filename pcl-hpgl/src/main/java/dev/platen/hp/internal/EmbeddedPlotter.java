package dev.platen.hp.internal;

import dev.platen.device.Cursor;
import dev.platen.page.Rotation;
import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;

/** HP-GL/2 as a PCL printer drives it. It draws on the job's device, and never ejects a page itself. */
public interface EmbeddedPlotter {
    /** Makes the plotter when a job first enters HP-GL/2. */
    @FunctionalInterface
    interface Factory {
        EmbeddedPlotter create(JobContext job, PlotterHost host);
    }

    /** The printer was reset: all goes back to its default, and downloaded characters are forgotten. */
    void reset();

    /** Returns what undoes all later changes to the modified print environment (PCL 5 Technical Reference, 3-7). */
    Runnable save();

    /** An overlay keeps the scaling points, the window, and the line and fill attributes (12-5), but no more. */
    void startOverlay();

    /** The frame's size or anchor, or the page, has changed: P1, P2, the window, the polygon and the pen start afresh. */
    void frameChanged();

    /** The plot size has changed: P1, P2 and the window start afresh. */
    void plotSizeChanged();

    /** Takes over with the pen where HP-GL/2 left it. */
    void enter();

    /** Takes over with the pen at the point of the sheet where another language's cursor is. */
    void enterAt(Cursor position);

    /**
     * Runs commands until the input ends, the job {@linkplain JobContext#shouldHandBack hands back}, or an escape is
     * next, which is left unread. All that was drawn is on the device by then, and a later call carries on.
     */
    void run(JobInput input);

    /** The position of the pen. Its frame is that of plotter units. */
    Cursor pen();

    /** The further turn that makes the page in progress read upright, if it is a plot that RO has turned. */
    Rotation pageTurn();
}

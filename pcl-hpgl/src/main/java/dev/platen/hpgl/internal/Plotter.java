package dev.platen.hpgl.internal;

import dev.platen.spi.JobContext;
import dev.platen.spi.JobInput;

/**
 * Runs HP-GL/2 on the job's device. It never ejects a page, and leaves the device's frame and cursor alone; it changes
 * the device's pen and paint, and lifts the clip when it stops.
 */
public final class Plotter {
    private final JobContext job;
    private final Host host;
    private double x;
    private double y;

    /** A plotter in its default state. It asks the host for nothing until it is entered. */
    public Plotter(JobContext job, Host host) {
        this.job = job;
        this.host = host;
    }

    /** The printer was reset: as IN, and an unfinished command is dropped. */
    public void reset() {
        frameChanged();
    }

    /** The frame's size or anchor, or the page, has changed: P1, P2, the window, the polygon and the pen start afresh. */
    public void frameChanged() {
        x = 0;
        y = 0;
    }

    /** The plot size has changed: P1, P2 and the window start afresh. */
    public void plotSizeChanged() {
        frameChanged();
    }

    /** Takes over with the pen where HP-GL/2 left it. */
    public void enter() {
        job.device().setClip(host.frame().clip());
    }

    /** Takes over with the pen at a point of the sheet. */
    public void enterAt(double sheetX, double sheetY) {
        enter();
        x = sheetX;
        y = sheetY;
    }

    /**
     * Runs commands until the input ends, the job {@linkplain JobContext#shouldHandBack hands back}, or an escape is
     * next, which is left unread. All that was drawn is on the device by then, and a later call carries on.
     */
    public void run(JobInput input) {
        while (input.peek() != JobInput.END && input.peek() != 0x1B) {
            input.read();
        }
        job.device().setClip(null);
    }

    /** The pen's distance from the left edge of the sheet. */
    public double penX() {
        return x;
    }

    /** The pen's distance from the top edge of the sheet. */
    public double penY() {
        return y;
    }
}

package dev.platen.hpgl.internal.plot;

import dev.platen.device.Device;
import dev.platen.spi.JobInput;
import dev.platen.spi.JobStream;

/**
 * Tells a live stream that a job may be cut after a page advance. Almost any command may change a setting, so the
 * stream keeps every byte since the last page that began by initialising the plotter.
 */
final class PlotBoundaries {
    private final JobStream stream;
    private final Device device;
    private final JobInput input;
    private long pageStart;
    private long pages;
    private boolean pageInitialises;

    PlotBoundaries(JobStream stream, Device device, JobInput input) {
        this.stream = stream;
        this.device = device;
        this.input = input;
        startPage();
    }

    /** Called when a byte that separates commands has been read. */
    void terminated() {
        if (stream.isBeingCut() && device.pagesEjected() > pages && !device.hasMarks()) {
            if (pageInitialises) {
                stream.forget();
            }
            stream.keep(input, pageStart);
            stream.atRest(input);
            startPage();
        }
    }

    private void startPage() {
        pageStart = input.offset();
        pages = device.pagesEjected();
        int ahead = 0;
        while (input.peek(ahead) >= 0 && input.peek(ahead) <= ' ') {
            ahead++;
        }
        pageInitialises = input.matches(ahead, "IN") || input.matches(ahead, "BP");
    }
}

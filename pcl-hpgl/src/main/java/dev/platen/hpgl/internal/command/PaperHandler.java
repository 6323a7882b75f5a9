package dev.platen.hpgl.internal.command;

import dev.platen.hpgl.internal.state.DrawnPage;

/** The paper handling of a plotter. A printer has none in HP-GL/2, because it leaves the paper to PCL. */
public interface PaperHandler {
    /** Sets the plot's length along the paper and its width, in page units. One that is not given is 0. */
    void setPlotSize(double length, double width);

    /** Ends the page if anything is on it, given how HP-GL/2 has drawn on it. */
    void advance(DrawnPage drawn);
}

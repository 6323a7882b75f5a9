package dev.platen.hpgl.internal;

/** The paper handling of a plotter, which a printer leaves to PCL. */
public interface Media {
    /** PS: the plot's length along the paper and its width, in page units; 0 stands for one that is not given. */
    void setPlotSize(double length, double width);

    /** PG: ends the page, if anything is on it. */
    void advance();

    /** A byte that separates instructions has been read. */
    void terminated();
}

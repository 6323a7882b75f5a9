package dev.platen.hpgl.internal.geometry;

/** Takes the points of a polyline in order. */
public interface PointSink {
    void add(double x, double y);
}

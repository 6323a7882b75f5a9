package dev.platen.hpgl.internal.geometry;

import dev.platen.page.Outline;

/** Takes the straight segments of an outline in order. */
interface SegmentSink {
    /** Takes one segment, and whether it starts a subpath. */
    void add(double x1, double y1, double x2, double y2, boolean first);

    /** Walks an outline that has no curves. */
    static void walk(Outline outline, SegmentSink segments) {
        int start = 0;
        int point = 0;
        for (int i = 0; i < outline.segmentCount(); i++) {
            Outline.Verb verb = outline.verb(i);
            if (verb == Outline.Verb.MOVE) {
                start = point;
            } else {
                int from = point - 1;
                int to = verb == Outline.Verb.CLOSE ? start : point;
                segments.add(outline.x(from), outline.y(from), outline.x(to), outline.y(to), from == start);
            }
            point += verb.points();
        }
    }
}

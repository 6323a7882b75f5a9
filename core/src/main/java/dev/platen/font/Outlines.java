package dev.platen.font;

import dev.platen.page.Outline;
import java.util.Arrays;

/** Geometry on the outlines of glyphs. */
final class Outlines {
    private Outlines() {}

    /** The area of the control polygons: positive when the outer contours run clockwise on the page. */
    static double signedArea(Outline outline) {
        double twice = 0;
        int first = 0;
        for (int end : contourEnds(outline)) {
            for (int i = first; i < end; i++) {
                int next = i + 1 == end ? first : i + 1;
                twice += outline.x(i) * outline.y(next) - outline.x(next) * outline.y(i);
            }
            first = end;
        }
        return twice / 2;
    }

    /** For each contour, the index past its last point. */
    private static int[] contourEnds(Outline outline) {
        int[] ends = new int[outline.segmentCount()];
        int contours = 0;
        int point = 0;
        for (int i = 0; i < outline.segmentCount(); i++) {
            if (outline.verb(i) == Outline.Verb.MOVE) {
                contours++;
            }
            point += outline.verb(i).points();
            ends[contours - 1] = point;
        }
        return Arrays.copyOf(ends, contours);
    }
}

package dev.platen.raster.internal.shape;

import dev.platen.page.FillRule;
import dev.platen.page.Outline;
import dev.platen.page.Transform;
import dev.platen.raster.internal.surface.DrawingBudget;
import dev.platen.raster.internal.surface.PixelBox;
import dev.platen.raster.internal.surface.Surface;
import java.util.Arrays;

/**
 * Fills outlines, with dropout control: a part so thin that it slips between pixel centres gets the pixel nearest to
 * it. Rows are scanned for the spans and for upright thin parts, and then columns for thin parts that lie flat. A pixel
 * may be painted twice.
 */
public final class ScanConverter {
    /** How far a chord may stray from its curve, in pixels. */
    static final double FLATNESS = 0.05;

    /** Crossings are sorted as fixed-point numbers, with the edge's direction in the lowest bit. */
    private static final int FRACTION_BITS = 16;

    private static final long ONE = 1L << FRACTION_BITS;

    /** With more crossings in a line than this, they are counted by pixel, not sorted, and dropout control is skipped. */
    private static final int MAX_SORTED_CROSSINGS = 512;

    private static final int NONE = -1;
    private static final int STEPS_PER_CROSSING = 12;

    private final Polylines path = new Polylines();

    private boolean byColumns;
    private int insideMask;
    private PixelBox scanned = new PixelBox(0, 0, 0, 0);

    private Edge[] edges = new Edge[0];
    private int edgeCount;
    private int[] firstEdgeOfLine = new int[0];
    private Edge[] active = new Edge[0];
    private long[] crossings = new long[0];

    /** A side of the outline, in the axes of the scan: {@code along} a line, and {@code across} the lines. */
    private static final class Edge {
        double along;
        double across;
        double slope;
        int downward;
        int firstLine;
        int endLine;
        int next;
    }

    public void fill(Outline outline, Transform toPixels, FillRule rule, Surface target) {
        path.flatten(outline, toPixels, FLATNESS);
        target.budget().spend(path.steps());
        insideMask = rule == FillRule.EVEN_ODD ? 1 : -1;
        PixelBox clip = target.clip();
        byColumns = false;
        scanned = clip;
        scan(target);
        byColumns = true;
        scanned = new PixelBox(
                /* left= */ clip.top(), /* top= */ clip.left(), /* right= */ clip.bottom(), /* bottom= */ clip.right());
        scan(target);
    }

    private void scan(Surface target) {
        collectEdges();
        int first = Integer.MAX_VALUE;
        int end = 0;
        for (int i = 0; i < edgeCount; i++) {
            first = Math.min(first, edges[i].firstLine);
            end = Math.max(end, edges[i].endLine);
        }
        if (first >= end) {
            return;
        }
        bucketEdges(first, end);
        int count = 0;
        for (int line = first; line < end; line++) {
            for (int i = firstEdgeOfLine[line - first]; i != NONE; i = edges[i].next) {
                active[count++] = edges[i];
            }
            target.budget().spend(STEPS_PER_CROSSING * (count + 1L));
            count = cross(line, count);
            if (count <= MAX_SORTED_CROSSINGS) {
                paintSorted(line, count, target);
            } else if (!byColumns) {
                paintCounted(line, count, target);
            }
        }
    }

    private void collectEdges() {
        edgeCount = 0;
        for (int subpath = 0; subpath < path.subpaths(); subpath++) {
            int end = path.end(subpath);
            for (int from = end - 1, to = path.start(subpath); to < end; from = to++) {
                if (across(from) < across(to)) {
                    addEdge(from, to, 1);
                } else {
                    addEdge(to, from, 0);
                }
            }
        }
    }

    private double along(int point) {
        return byColumns ? path.y(point) : path.x(point);
    }

    private double across(int point) {
        return byColumns ? path.x(point) : path.y(point);
    }

    private void addEdge(int upper, int lower, int downward) {
        int firstLine = Math.max(scanned.top(), PixelBox.snap(across(upper)));
        int endLine = Math.min(scanned.bottom(), PixelBox.snap(across(lower)));
        if (firstLine >= endLine) {
            return;
        }
        if (edgeCount == edges.length) {
            grow();
        }
        Edge edge = edges[edgeCount++];
        edge.along = along(upper);
        edge.across = across(upper);
        edge.slope = (along(lower) - edge.along) / (across(lower) - edge.across);
        edge.downward = downward;
        edge.firstLine = firstLine;
        edge.endLine = endLine;
    }

    private void grow() {
        edges = Arrays.copyOf(edges, edgeCount + edgeCount / 2 + 64);
        for (int i = edgeCount; i < edges.length; i++) {
            edges[i] = new Edge();
        }
        active = new Edge[edges.length];
        crossings = new long[edges.length];
    }

    private void bucketEdges(int first, int end) {
        if (firstEdgeOfLine.length < end - first) {
            firstEdgeOfLine = new int[2 * (end - first)];
        }
        Arrays.fill(firstEdgeOfLine, 0, end - first, NONE);
        for (int i = 0; i < edgeCount; i++) {
            edges[i].next = firstEdgeOfLine[edges[i].firstLine - first];
            firstEdgeOfLine[edges[i].firstLine - first] = i;
        }
    }

    /** Drops the edges that have ended, and notes where the others cross the middle of a line. */
    private int cross(int line, int count) {
        double lowest = scanned.left() - 1.0;
        double highest = scanned.right() + 1.0;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            Edge edge = active[i];
            if (edge.endLine > line) {
                double at = edge.along + (line + 0.5 - edge.across) * edge.slope;
                at = at > highest ? highest : at > lowest ? at : lowest;
                crossings[kept] = (long) (at * ONE) << 1 | edge.downward;
                active[kept++] = edge;
            }
        }
        return kept;
    }

    private void paintSorted(int line, int count, Surface target) {
        Arrays.sort(crossings, 0, count);
        int winding = 0;
        long start = 0;
        for (int i = 0; i < count; i++) {
            if ((winding & insideMask) == 0) {
                start = crossings[i] >> 1;
            }
            winding += direction(crossings[i]);
            if ((winding & insideMask) == 0) {
                paint(line, start, crossings[i] >> 1, target);
            }
        }
    }

    private void paint(int line, long start, long end, Surface target) {
        if (pixelEdge(start) < pixelEdge(end)) {
            if (!byColumns) {
                target.span(line, pixelEdge(start), pixelEdge(end));
            }
        } else if (end - start > 1) {
            int nearest = (int) ((start + end) >> (FRACTION_BITS + 1));
            int x = byColumns ? line : nearest;
            target.span(byColumns ? nearest : line, x, x + 1);
        }
    }

    private void paintCounted(int line, int count, Surface target) {
        int origin = scanned.left() - 1;
        int[] turns = new int[scanned.width() + 3];
        for (int i = 0; i < count; i++) {
            turns[pixelEdge(crossings[i] >> 1) - origin] += direction(crossings[i]);
        }
        target.budget().spend(DrawingBudget.STEPS_PER_UPDATE * turns.length);
        int winding = 0;
        for (int i = 0; i < turns.length; i++) {
            winding += turns[i];
            if ((winding & insideMask) != 0) {
                target.span(line, origin + i, origin + i + 1);
            }
        }
    }

    private static int direction(long crossing) {
        return 2 * (int) (crossing & 1) - 1;
    }

    private static int pixelEdge(long position) {
        return (int) ((position + ONE / 2) >> FRACTION_BITS);
    }
}

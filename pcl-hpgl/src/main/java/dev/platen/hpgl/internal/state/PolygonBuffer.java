package dev.platen.hpgl.internal.state;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.page.Outline;
import dev.platen.spi.JobContext;

/** The polygon buffer, in the coordinates of the sheet. Every move bounds the area; only pen-down moves are edges. */
public final class PolygonBuffer {
    /** Points this close on the sheet, in page units, differ only by a rounding error. */
    private static final double SAME_PLACE = 1e-3;

    private static final int POINT_BYTES = 8;

    private final Limits limits;

    /** A few bytes can fill the buffer, so its points count for the page even if they are never drawn. */
    private final PageBudget memory;

    private final Outline.Builder area = Outline.builder();
    private final Outline.Builder edges = Outline.builder();
    private boolean started;
    private int sides;
    private boolean edgeOpen;
    private boolean allEdged;
    private double startX;
    private double startY;
    private double lastX;
    private double lastY;

    public PolygonBuffer(JobContext job) {
        this.limits = job.settings().limits();
        this.memory = new PageBudget(job, Limit.PAGE_MEMORY);
    }

    public void clear() {
        area.clear();
        edges.clear();
        started = false;
    }

    /** Whether the subpolygon in progress has its first point. */
    public boolean isStarted() {
        return started;
    }

    public double startX() {
        return startX;
    }

    public double startY() {
        return startY;
    }

    /** Adds a vertex. The first of a subpolygon is reached with the pen up, whatever the pen's state. */
    public void add(double x, double y, boolean penDown) {
        if (!started || (!penDown && isAtStart())) {
            close(false);
            started = true;
            sides = 0;
            edgeOpen = false;
            allEdged = true;
            startX = x;
            startY = y;
        } else {
            addSide(x, y, penDown);
        }
        lastX = x;
        lastY = y;
    }

    /** Ends the subpolygon, with a side back to its start if it is not there yet. */
    public void close(boolean penDown) {
        if (started && sides > 0) {
            if (allEdged && sides > 1 && (penDown || isAtStart())) {
                edges.close();
            } else if (!isAtStart()) {
                addSide(startX, startY, penDown);
            }
            area.close();
        }
        started = false;
    }

    public Outline area() {
        return area.build();
    }

    public Outline edges() {
        return edges.build();
    }

    private void addSide(double x, double y, boolean penDown) {
        limits.check(Limit.POLYGON_POINTS, area.pointCount() + 1L);
        memory.accept(POINT_BYTES);
        if (sides++ == 0) {
            area.moveTo(startX, startY);
        }
        area.lineTo(x, y);
        if (penDown) {
            if (!edgeOpen) {
                edges.moveTo(lastX, lastY);
            }
            edges.lineTo(x, y);
        }
        edgeOpen = penDown;
        allEdged &= penDown;
    }

    private boolean isAtStart() {
        return Math.abs(lastX - startX) < SAME_PLACE && Math.abs(lastY - startY) < SAME_PLACE;
    }
}

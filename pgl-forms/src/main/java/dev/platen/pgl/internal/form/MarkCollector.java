package dev.platen.pgl.internal.form;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Transform;
import java.util.List;

/** Moves drawings to their places on a page, and holds their sum to the limits. */
final class MarkCollector {
    private final Limits limits;
    private long count;
    private long bytes;
    private double right;
    private double bottom;

    MarkCollector(Limits limits) {
        this.limits = limits;
    }

    /** How far right the drawings that have been placed reach. */
    double right() {
        return right;
    }

    double bottom() {
        return bottom;
    }

    long bytes() {
        return bytes;
    }

    /** Counts this many copies of a drawing against the limits. */
    void charge(Painter.Drawing drawing, int copies) {
        count += (long) Math.max(1, drawing.marks().size()) * copies;
        bytes += Marks.heapBytes(drawing.marks()) * copies;
        limits.check(Limit.MARKS_PER_PAGE, count);
        limits.check(Limit.PAGE_MEMORY, bytes);
    }

    void place(Painter.Drawing drawing, double x, double y, List<Mark> page) {
        charge(drawing, 1);
        right = Math.max(right, x + drawing.extent().right());
        bottom = Math.max(bottom, y + drawing.extent().bottom());
        Transform move = Transform.translation(x, y);
        for (Mark mark : drawing.marks()) {
            page.add(Marks.transformed(mark, move));
        }
    }
}

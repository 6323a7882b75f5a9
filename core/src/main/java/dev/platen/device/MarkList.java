package dev.platen.device;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The marks of one page or capture, gathered under their clipping windows and held to the limits. */
final class MarkList {
    private final Limits limits;
    final @Nullable MarkList outer;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Mark> clipped = new ArrayList<>();
    private @Nullable Box window;
    private long count;
    private long bytes;

    MarkList(Limits limits, @Nullable MarkList outer) {
        this.limits = limits;
        this.outer = outer;
    }

    boolean isEmpty() {
        return count == 0;
    }

    void add(Mark mark) {
        limits.check(Limit.MARKS_PER_PAGE, count + 1);
        bytes += Marks.heapBytes(mark);
        limits.check(Limit.PAGE_MEMORY, bytes);
        count++;
        (window == null ? marks : clipped).add(mark);
    }

    void setClip(@Nullable Box newWindow) {
        if (!Objects.equals(window, newWindow)) {
            closeWindow();
            window = newWindow;
        }
    }

    List<Mark> copy() {
        closeWindow();
        return List.copyOf(marks);
    }

    void replace(List<Mark> others) {
        clipped.clear();
        marks.clear();
        marks.addAll(others);
    }

    List<Mark> take() {
        List<Mark> all = copy();
        marks.clear();
        count = 0;
        bytes = 0;
        return all;
    }

    private void closeWindow() {
        if (window != null && !clipped.isEmpty()) {
            marks.add(new Mark.Clipped(window, clipped));
            clipped.clear();
        }
    }
}

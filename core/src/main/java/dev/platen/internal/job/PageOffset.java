package dev.platen.internal.job;

import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** Moves every page's marks by the offset in the settings. A shared group stays shared. */
final class PageOffset {
    private final Transform move;
    private final Map<Mark.Group, Mark> movedGroups = new WeakHashMap<>();

    PageOffset(double right, double down) {
        this.move = Transform.translation(right, down);
    }

    List<Mark> apply(List<Mark> marks) {
        if (move.e() == 0 && move.f() == 0) {
            return marks;
        }
        List<Mark> moved = new ArrayList<>(marks.size());
        for (Mark mark : marks) {
            moved.add(
                    mark instanceof Mark.Group group
                            ? movedGroups.computeIfAbsent(group, g -> Marks.transformed(g, move))
                            : Marks.transformed(mark, move));
        }
        return moved;
    }
}

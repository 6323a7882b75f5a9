package dev.platen.arrange;

import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Page;
import dev.platen.page.Transform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Moves labels to their places on the sheets of one document. A form's fixed part is moved once to each place, so that a
 * format can still store it once for all sheets.
 */
public final class LabelPlacer {
    private final Map<Mark.Group, Map<Transform, Mark>> movedGroups = new WeakHashMap<>();

    /** Starts with no label placed. */
    public LabelPlacer() {}

    /**
     * The marks of a label on a sheet.
     *
     * @param window the part of the label that shows
     * @param toSheet a move, and perhaps quarter turns
     */
    public List<Mark> place(Page label, Box window, Transform toSheet) {
        boolean isInside = window.contains(Marks.bounds(label.marks()));
        return moved(isInside ? label.marks() : List.of(new Mark.Clipped(window, label.marks())), toSheet);
    }

    private List<Mark> moved(List<Mark> original, Transform by) {
        List<Mark> result = new ArrayList<>(original.size());
        for (Mark mark : original) {
            if (mark instanceof Mark.Group group) {
                result.add(movedGroups
                        .computeIfAbsent(group, first -> new HashMap<>())
                        .computeIfAbsent(by, first -> Marks.transformed(group, by)));
            } else if (mark instanceof Mark.Clipped clipped) {
                result.add(new Mark.Clipped(by.bounds(clipped.window()), moved(clipped.marks(), by)));
            } else {
                result.add(Marks.transformed(mark, by));
            }
        }
        return result;
    }
}

package dev.platen.internal.text;

import dev.platen.page.Box;
import dev.platen.page.Mark;
import java.util.ArrayList;
import java.util.List;

/**
 * A mark that holds no others, with the window through which it shows.
 *
 * @param window all of its clipping windows in one; it takes no account of the sheet's edges
 */
public record ShownMark(Mark mark, Box window) {
    private static final Box UNCLIPPED = Box.EMPTY.grown(Double.MAX_VALUE);

    /** The marks in painting order, taken out of their groups and windows. */
    public static List<ShownMark> flatten(List<Mark> marks) {
        List<ShownMark> flat = new ArrayList<>(marks.size());
        collect(marks, UNCLIPPED, flat);
        return flat;
    }

    private static void collect(List<Mark> marks, Box window, List<ShownMark> flat) {
        for (Mark mark : marks) {
            if (mark instanceof Mark.Group group) {
                collect(group.marks(), window, flat);
            } else if (mark instanceof Mark.Clipped clipped) {
                collect(clipped.marks(), window.intersection(clipped.window()), flat);
            } else if (!window.isEmpty()) {
                flat.add(new ShownMark(mark, window));
            }
        }
    }
}

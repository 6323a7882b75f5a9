package dev.platen.pgl.internal.form;

import dev.platen.device.Device;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.page.Transform;
import java.util.List;

/**
 * The marks of one element, measured from the top left corner of its form.
 *
 * @param x the element's starting column, where the cursor stood when it was drawn
 * @param y its starting row
 * @param extent the room that it takes, which may be larger than the ink
 */
public record Drawing(double x, double y, List<Mark> marks, Box extent) {
    static final Drawing EMPTY = new Drawing(0, 0, List.of(), Box.EMPTY);

    /** The same drawing with another starting point. */
    Drawing movedTo(double newX, double newY) {
        if (newX == x && newY == y) {
            return this;
        }
        Transform move = Transform.translation(newX - x, newY - y);
        return new Drawing(newX, newY, Marks.transformed(marks, move), move.bounds(extent));
    }

    void addTo(Device device) {
        for (Mark mark : marks) {
            device.add(mark);
        }
    }
}

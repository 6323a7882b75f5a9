package dev.platen.pgl.internal.form;

import dev.platen.device.Device;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.Reporter;
import java.util.List;

/**
 * What a painter draws with.
 *
 * @param device whose cursor is at the element's starting row and column, SR;SC
 * @param printerDot in page units
 * @param location of the data that is drawn
 */
public record DrawContext(
        Environment environment, Device device, double printerDot, Reporter reporter, Location location) {
    /** Moves marks that were made at the origin to the cursor. */
    Drawing atCursor(List<Mark> marks, Box extent) {
        return new Drawing(0, 0, marks, extent)
                .movedTo(device.cursor().x(), device.cursor().y());
    }
}

package dev.platen.zpl.internal.field;

import dev.platen.device.Device;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.zpl.internal.syntax.Reporter;

/**
 * What a field is drawn on. While a {@link Drawing} paints, the device's frame is that of the field, and its paint is
 * black, or inverting for a reversed field.
 *
 * @param dot the size of a dot in page units
 * @param reporter takes diagnostics about the field
 */
public record Canvas(Device device, double dot, Reporter reporter) {
    /** A box that is given in dots, in page units. */
    public Box box(double left, double top, double width, double height) {
        return Box.sized(left * dot, top * dot, width * dot, height * dot);
    }

    /** Adds a mark that is given in page units from the field's top left corner. */
    public void add(Mark mark) {
        device.add(Marks.transformed(mark, device.frame()));
    }
}

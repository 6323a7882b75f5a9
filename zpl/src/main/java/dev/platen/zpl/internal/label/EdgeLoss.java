package dev.platen.zpl.internal.label;

import dev.platen.device.PageText;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Marks;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/**
 * Finds what a field loses to an edge. Jobs often draw a line or a filled box too long on purpose, and a picture's rows
 * are padded with white, so neither counts as a loss.
 */
final class EdgeLoss {
    private EdgeLoss() {}

    /** Names what a field with these marks and bounds loses outside an area, by more than half a dot. */
    static Optional<String> outside(Box area, double dot, List<Mark> marks, Box bounds) {
        Box visible = area.grown(dot / 2);
        if (bounds.isEmpty() || visible.contains(bounds)) {
            return Optional.empty();
        }
        for (Mark.Barcode barcode : Marks.find(marks, Mark.Barcode.class)) {
            if (!visible.contains(barcode.bounds())) {
                return Optional.of("the barcode \"" + barcode.symbol().data() + "\"");
            }
        }
        Optional<String> text = PageText.of(marks).firstCutOff(visible);
        if (text.isPresent()) {
            return Optional.of("the text \"" + text.get() + "\"");
        } else if (area.intersection(bounds).isEmpty()) {
            return Optional.of("the field");
        }
        return Marks.find(marks, Mark.Image.class).stream()
                .filter(picture -> hasInkOutside(visible, picture))
                .findFirst()
                .map(picture -> "the picture");
    }

    /** Whether an area cuts into a curved or slanted shape, or leaves out a whole side of a box. */
    static boolean cutsShape(Box area, double dot, List<Mark> marks) {
        Box visible = area.grown(dot / 2);
        for (Mark mark : marks) {
            if (mark instanceof Mark.Area && !visible.contains(mark.bounds())) {
                return true;
            } else if (mark instanceof Mark.Fill) {
                Box shown = area.intersection(mark.bounds());
                // A side that starts at the edge may overlap the area by what rounding leaves, which is under a unit.
                if (Math.min(shown.width(), shown.height()) < 1) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A picture of ZPL has one bit to a dot, and a set bit is ink. */
    private static boolean hasInkOutside(Box visible, Mark.Image picture) {
        Box shown = picture.placement().inverse().bounds(visible);
        ByteBuffer bytes = picture.raster().samples();
        int stride = picture.raster().stride();
        for (int i = 0; i < stride * picture.raster().height(); i++) {
            int dots = Byte.toUnsignedInt(bytes.get(i));
            if (dots != 0) {
                int end = Byte.SIZE * (i % stride + 1);
                int left = end - (Integer.SIZE - Integer.numberOfLeadingZeros(dots));
                int right = end - Integer.numberOfTrailingZeros(dots);
                int row = i / stride;
                if (!shown.contains(new Box(left, row, right, row + 1))) {
                    return true;
                }
            }
        }
        return false;
    }
}

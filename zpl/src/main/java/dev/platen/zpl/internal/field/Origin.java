package dev.platen.zpl.internal.field;

import dev.platen.page.Rotation;
import dev.platen.page.Transform;

/**
 * Where a field stands, in dots from the corner of the label.
 *
 * @param x or {@link #AFTER_TEXT}, as y may be
 * @param isBaseline whether {@code ^FT} set it, so that it is the start of the baseline and not the top left corner
 * @param isRightJustified whether it is the field's right end
 */
public record Origin(int x, int y, boolean isBaseline, boolean isRightJustified) {
    /** In place of a coordinate, for where the last text ended. */
    public static final int AFTER_TEXT = Integer.MIN_VALUE;

    public boolean followsText() {
        return x == AFTER_TEXT || y == AFTER_TEXT;
    }

    /**
     * From the space of a drawing to that of the label, both in page units.
     *
     * @param textEnd a move to where the last text ended
     */
    public Transform place(Drawing drawing, double dot, Transform textEnd) {
        double left = x == AFTER_TEXT ? textEnd.e() : x * dot;
        double top = y == AFTER_TEXT ? textEnd.f() : y * dot;
        // A printer has no parts of a dot.
        double width = Math.round(drawing.width()) * dot;
        double height = Math.round(drawing.height()) * dot;
        Rotation rotation = drawing.rotation();
        if (isBaseline) {
            return Transform.translation(isRightJustified ? -width : 0, -drawing.baseline() * dot)
                    .then(rotation.aboutOrigin())
                    .moved(left, top);
        }
        double turnedWidth = rotation.swapsAxes() ? height : width;
        return rotation.ofBox(width, height).moved(isRightJustified ? left - turnedWidth : left, top);
    }
}

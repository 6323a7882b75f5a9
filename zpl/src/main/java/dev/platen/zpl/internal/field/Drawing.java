package dev.platen.zpl.internal.field;

import dev.platen.page.Rotation;

/**
 * A field's content, measured and ready to paint. Lengths are in dots, before the content is turned.
 *
 * @param width of the box by which {@code ^FO} places it; ink may lie outside the box
 * @param baseline how far below the top of the box lies the point that {@code ^FT} places
 * @param painter draws on the canvas, whose origin is then the top left corner of the box
 */
public record Drawing(Rotation rotation, double width, double height, double baseline, Runnable painter) {
    public static final Drawing NOTHING = upright(0, 0, () -> {});

    /** A shape or picture, which never turns, and which {@code ^FT} places by its bottom left corner. */
    public static Drawing upright(double width, double height, Runnable painter) {
        return new Drawing(Rotation.NONE, width, height, height, painter);
    }
}

package dev.platen.pdf.internal.image;

import dev.platen.page.Box;
import dev.platen.page.Raster;
import dev.platen.page.Transform;

/** Builds the matrix that places an image. PDF draws every image into the unit square. */
public final class ImageMatrix {
    /**
     * How much smaller an image is drawn on each side, in its own pixels. Viewers spread an image over every device
     * pixel that it touches, so one that ends exactly on a pixel's edge would be stretched by a pixel and blurred.
     */
    private static final double INSET = 0.004;

    private ImageMatrix() {}

    /** The matrix from the unit square for an image that fills a box, in a space where y grows downward. */
    public static Transform filling(Raster raster, Box box) {
        return of(
                raster,
                Transform.scaling(box.width() / raster.width(), box.height() / raster.height())
                        .moved(box.left(), box.top()));
    }

    /** The matrix from the unit square, whose top edge is an image's first row, given the one from its pixels. */
    public static Transform of(Raster raster, Transform fromPixels) {
        double width = raster.width() - 2 * INSET;
        double height = raster.height() - 2 * INSET;
        return new Transform(width, 0, 0, -height, INSET, height + INSET).then(fromPixels);
    }
}

package dev.platen.page;

/** A picture that has no resolution of its own, such as a page of a PDF. It may be drawn from any thread. */
public interface Drawing {
    /**
     * Draws the picture on white, as a bilevel raster if it has only black and white.
     *
     * @param scale how many pixels it gets, each way, for each pixel of the {@linkplain Raster#of raster} that stands
     *     for it
     * @throws dev.platen.JobRefusedException if it cannot be drawn whole, or not within the limits
     */
    Raster draw(double scale);

    /** Whether it is known to leave the paper white. */
    default boolean isBlank() {
        return false;
    }
}

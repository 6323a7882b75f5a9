package dev.platen.raster.internal.image;

import dev.platen.raster.internal.surface.PixelBox;

/**
 * One axis of an image on the page. Both ends lie on pixel edges, so images that meet leave no seam.
 *
 * @param start the first pixel
 * @param pixels how many it covers, at least one
 * @param samples how many of the image's own pixels those show
 */
record ImageAxis(int start, int pixels, int samples) {
    static ImageAxis of(double from, double to, int samples) {
        int start = PixelBox.snap(from);
        int end = PixelBox.snap(to);
        return end > start
                ? new ImageAxis(start, end - start, samples)
                : new ImageAxis(PixelBox.snap((from + to - 1) / 2), 1, samples);
    }

    int end() {
        return start + pixels;
    }

    boolean reduces() {
        return pixels < samples;
    }

    /** The first pixel that shows a sample, when the axis is not reduced. */
    int firstPixel(int sample) {
        return start + (int) ((2L * sample * pixels + samples - 1) / (2L * samples));
    }

    /** The first sample that a pixel shows. */
    int firstSample(int pixel) {
        long twice = 2L * (pixel - start);
        return (int) ((reduces() ? twice * samples + pixels : (twice + 1) * samples) / (2L * pixels));
    }

    /** The sample after the last that a pixel shows. */
    int endSample(int pixel) {
        return reduces() ? firstSample(pixel + 1) : firstSample(pixel) + 1;
    }
}

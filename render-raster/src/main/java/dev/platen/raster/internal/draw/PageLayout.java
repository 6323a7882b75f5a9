package dev.platen.raster.internal.draw;

import dev.platen.JobCode;
import dev.platen.JobRefusedException;
import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.OutputOptions;
import dev.platen.page.Page;
import dev.platen.page.Raster;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;
import dev.platen.page.Units;

/**
 * The size, pixel format and orientation of the picture of a page.
 *
 * @param width in pixels, after the turn
 * @param height in pixels, after the turn
 * @param toPixels from page units to the picture
 */
public record PageLayout(int width, int height, int dpi, Raster.Format format, Transform toPixels, Limits limits) {
    /** The most memory that a band takes. It is fixed, so that the output does not depend on the size of the heap. */
    public static final int BAND_BYTES = 6 << 20;

    private static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

    /** One row must fit in a band. */
    private static final int MAX_SIDE = BAND_BYTES / 3;

    /**
     * All marks move up and left by this fraction of a pixel, so that rounding errors never decide on which side of a
     * pixel's centre an edge falls. The two differ so that this holds for diagonals too.
     */
    private static final double BIAS_X = -1.0 / 1021;

    private static final double BIAS_Y = -1.0 / 1399;

    /** A pixel belongs to the picture if it fits on the sheet, or overhangs it by less than this fraction. */
    private static final double SHEET_TOLERANCE = 0.01;

    /**
     * Lays a page out.
     *
     * @throws JobRefusedException if the picture would be too large
     */
    public static PageLayout of(Page page, OutputOptions options) {
        int dpi = options.dpiFor(page);
        double scale = dpi / Units.INCH;
        int across = pixels(page.sheet().width() * scale);
        int down = pixels(page.sheet().height() * scale);
        if (Math.max(across, down) > MAX_SIDE) {
            throw new JobRefusedException(
                    JobCode.LIMIT_EXCEEDED,
                    "page " + page.number() + " is more than " + MAX_SIDE + " pixels long at " + dpi + " dpi");
        }
        Rotation turn = options.rotationFor(page);
        Transform toPixels = new Transform(scale, 0, 0, scale, BIAS_X, BIAS_Y).then(turn.ofBox(across, down));
        Raster.Format format = PageColors.formatFor(page.marks(), options.color());
        options.limits().check(Limit.PAGE_PIXELS, (long) across * down * format.stride(1));
        return turn.swapsAxes()
                ? new PageLayout(down, across, dpi, format, toPixels, options.limits())
                : new PageLayout(across, down, dpi, format, toPixels, options.limits());
    }

    private static int pixels(double length) {
        return Math.max(1, (int) (length + SHEET_TOLERANCE));
    }

    /** The bytes in a row. */
    public int stride() {
        return format.stride(width);
    }

    /**
     * The bytes in the whole picture.
     *
     * @throws JobRefusedException if no array can hold them
     */
    public int bytes() {
        long bytes = (long) stride() * height;
        if (bytes > MAX_ARRAY_LENGTH) {
            throw new JobRefusedException(
                    JobCode.LIMIT_EXCEEDED,
                    "a picture of " + width + " x " + height + " pixels is too large to hold; write it to a file");
        }
        return (int) bytes;
    }

    /** The rows in every band but the last. */
    public int bandHeight() {
        // Each row also costs a spare word and the record of what was touched.
        return Math.max(1, Math.min(height, BAND_BYTES / (stride() + 3 * Long.BYTES)));
    }

    /**
     * The same map with the bias reversed. A line or a glyph exactly half way between two pixels goes down and right,
     * and a fill or an image up and left, as they do in GhostPCL.
     */
    Transform penToPixels() {
        return toPixels.moved(-2 * biasX(), -2 * biasY());
    }

    /** The bias along the picture's rows. */
    double biasX() {
        return toPixels.e() - Math.rint(toPixels.e());
    }

    /** The bias along the picture's columns. */
    double biasY() {
        return toPixels.f() - Math.rint(toPixels.f());
    }

    double pixelsPerUnit() {
        return dpi / Units.INCH;
    }
}

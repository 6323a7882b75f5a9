package dev.platen.pdf.internal.foreign;

import dev.platen.JobRefusedException;
import dev.platen.page.Raster;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.apache.pdfbox.rendering.RenderDestination;

/** Has PDFBox draw one page, within the limits. Edges are sharp, as on a printer, so black on white stays bilevel. */
final class PageRasterizer extends PDFRenderer {
    /** PDFBox rounds the size of a picture down, and must not lose a row to the error of a float. */
    private static final double ROUNDING_MARGIN = 1 + 1e-6;

    private final WorkBudget budget;
    private double scale;

    PageRasterizer(ForeignDocument document) {
        super(document.document());
        this.budget = new WorkBudget(document.limits());
        RenderingHints hints = new RenderingHints(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        hints.put(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
        hints.put(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        setRenderingHints(hints);
    }

    /** Draws the page with a number, at this many pixels to a unit of its default user space. */
    Raster draw(int number, double pixelsPerUnit) {
        scale = pixelsPerUnit;
        try {
            float generous = (float) (scale * ROUNDING_MARGIN);
            return toRaster(StandInFonts.during(
                    () -> renderImage(number - 1, generous, ImageType.BGR, RenderDestination.PRINT)));
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw new JobRefusedException(
                    PdfCode.NOT_DRAWABLE,
                    "page " + number + " of the PDF cannot be drawn (" + Failures.reason(e) + ")");
        }
    }

    @Override
    protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
        return new CheckingDrawer(parameters, budget, scale);
    }

    /** The picture as a raster, which is bilevel if it can be. It takes over the memory of the picture. */
    private static Raster toRaster(BufferedImage picture) {
        byte[] samples = ((DataBufferByte) picture.getRaster().getDataBuffer()).getData();
        boolean isBilevel = true;
        for (int at = 0; at < samples.length; at += 3) {
            byte blue = samples[at];
            byte red = samples[at + 2];
            isBilevel &= (blue == 0 || blue == -1) && blue == red && blue == samples[at + 1];
            samples[at] = red;
            samples[at + 2] = blue;
        }
        int width = picture.getWidth();
        int height = picture.getHeight();
        if (!isBilevel) {
            return Raster.wrap(Raster.Format.RGB, width, height, samples);
        }
        int stride = Raster.Format.BILEVEL.stride(width);
        byte[] bits = new byte[stride * height];
        for (int y = 0, at = 0; y < height; y++) {
            for (int x = 0; x < width; x++, at += 3) {
                bits[y * stride + x / Byte.SIZE] |= (byte) (~samples[at] & (0x80 >> (x % Byte.SIZE)));
            }
        }
        return Raster.wrap(Raster.Format.BILEVEL, width, height, bits);
    }
}

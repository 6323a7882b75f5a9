package dev.platen.raster;

import dev.platen.ColorMode;
import dev.platen.OutputOptions;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Page;
import dev.platen.page.Pen;
import dev.platen.page.Raster;
import dev.platen.page.Transform;
import dev.platen.raster.internal.codec.G4Encoder;
import dev.platen.raster.internal.draw.Drawings;
import dev.platen.raster.internal.draw.PageColors;
import dev.platen.raster.internal.draw.PageLayout;
import dev.platen.raster.internal.draw.PageRenderer;
import dev.platen.raster.internal.image.ImagePainter;
import dev.platen.raster.internal.shape.StrokeOutliner;
import dev.platen.raster.internal.surface.MonoSurface;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Turns pages into pixels, and offers other renderers the steps of that work that they need. It is thread-safe. */
public final class Rasterizer {
    private static final int G4_BAND_HEIGHT = 256;

    private Rasterizer() {}

    /**
     * Draws a whole page in memory, at the resolution, rotation and colour mode of the options.
     *
     * @throws dev.platen.JobRefusedException if the page has too many pixels
     */
    public static Raster render(Page page, OutputOptions options) {
        Page resolved = Drawings.resolve(page, options);
        PageLayout layout = PageLayout.of(resolved, options);
        byte[] samples = new byte[layout.bytes()];
        PageRenderer.drawInto(samples, resolved, layout);
        return Raster.wrap(layout.format(), layout.width(), layout.height(), samples);
    }

    /**
     * The format that {@link ColorMode#AUTO} gives these marks: RGB if they use colour, grey if they use a
     * solid grey or an image with greys, and otherwise bilevel.
     */
    public static Raster.Format formatFor(List<Mark> marks) {
        return formatFor(marks, ColorMode.AUTO);
    }

    /** The format that a colour mode gives these marks. */
    public static Raster.Format formatFor(List<Mark> marks, ColorMode mode) {
        return PageColors.formatFor(marks, mode);
    }

    /** The ink of a line with its caps and joins, as an outline to fill by the non-zero rule. */
    public static Outline expandStroke(Outline line, Pen pen) {
        return StrokeOutliner.expand(line, pen);
    }

    /** Compresses a raster by CCITT Group 4, with an end-of-block code. Ink is coded as black, and tones are dithered. */
    public static byte[] encodeG4(Raster raster) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        G4Encoder encoder = new G4Encoder(raster.width(), out);
        MonoSurface band = new MonoSurface();
        try {
            for (int top = 0; top < raster.height(); top += G4_BAND_HEIGHT) {
                band.reset(raster.width(), top, Math.min(raster.height(), top + G4_BAND_HEIGHT));
                ImagePainter.paint(raster, Transform.IDENTITY, band);
                encoder.encode(band);
            }
            encoder.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}

package dev.platen.raster.internal.format;

import dev.platen.OutputOptions;
import dev.platen.page.Page;
import dev.platen.page.Raster;
import dev.platen.raster.internal.draw.Drawings;
import dev.platen.raster.internal.draw.PageLayout;
import dev.platen.raster.internal.draw.PageRenderer;
import dev.platen.spi.PageImager;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;

/** Gives a page as an image of 1, 8 or 24 bits a pixel. */
public final class BufferedImager implements PageImager {
    @Override
    public BufferedImage image(Page given, OutputOptions options) {
        Page page = Drawings.resolve(given, options);
        PageLayout layout = PageLayout.of(page, options);
        int length = layout.bytes();
        BufferedImage image = blank(layout);
        byte[] samples = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        PageRenderer.drawInto(samples, page, layout);
        if (layout.format() == Raster.Format.BILEVEL) {
            for (int i = 0; i < length; i++) {
                samples[i] = (byte) ~samples[i];
            }
        } else if (layout.format() == Raster.Format.RGB) {
            for (int i = 0; i < length; i += 3) {
                byte red = samples[i];
                samples[i] = samples[i + 2];
                samples[i + 2] = red;
            }
        }
        return image;
    }

    private static BufferedImage blank(PageLayout layout) {
        return switch (layout.format()) {
            case BILEVEL -> new BufferedImage(layout.width(), layout.height(), BufferedImage.TYPE_BYTE_BINARY);
            case GRAY -> new BufferedImage(layout.width(), layout.height(), BufferedImage.TYPE_BYTE_INDEXED, grays());
            case RGB -> new BufferedImage(layout.width(), layout.height(), BufferedImage.TYPE_3BYTE_BGR);
        };
    }

    /** A palette, because Java takes its own grey type for linear light and would read every tone too bright. */
    private static IndexColorModel grays() {
        byte[] ramp = new byte[256];
        for (int i = 0; i < ramp.length; i++) {
            ramp[i] = (byte) i;
        }
        return new IndexColorModel(8, ramp.length, ramp, ramp, ramp);
    }
}

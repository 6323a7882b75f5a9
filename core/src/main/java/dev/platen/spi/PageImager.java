package dev.platen.spi;

import dev.platen.OutputOptions;
import dev.platen.page.Page;
import java.awt.image.BufferedImage;

/** Turns a page into pixels in memory. Instances are shared between threads. */
public interface PageImager {
    /** Rasterises a page with the resolution, colour mode and rotation that the options give. */
    BufferedImage image(Page page, OutputOptions options);
}

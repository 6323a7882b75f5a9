/** The rasteriser. With this module on the class path, the formats {@code png}, {@code tiff} and {@code zpl} exist. */
@NullMarked
package dev.platen.raster;

import org.jspecify.annotations.NullMarked;

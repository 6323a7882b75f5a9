/** Compression of rows of pixels. */
@NullMarked
package dev.platen.raster.internal.codec;

import org.jspecify.annotations.NullMarked;

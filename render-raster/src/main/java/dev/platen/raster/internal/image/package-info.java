/** Rasters turned and scaled onto a surface, a row at a time. */
@NullMarked
package dev.platen.raster.internal.image;

import org.jspecify.annotations.NullMarked;

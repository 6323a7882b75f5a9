/** The PNG, TIFF and ZPL formats, and pictures in memory. */
@NullMarked
package dev.platen.raster.internal.format;

import org.jspecify.annotations.NullMarked;

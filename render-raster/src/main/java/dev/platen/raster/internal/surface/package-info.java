/** Pixels in memory, and the print model that combines ink with them. */
@NullMarked
package dev.platen.raster.internal.surface;

import org.jspecify.annotations.NullMarked;

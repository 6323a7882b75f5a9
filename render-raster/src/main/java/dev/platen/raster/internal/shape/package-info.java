/** Outlines and strokes turned into spans. A pixel belongs to a shape when its centre does. */
@NullMarked
package dev.platen.raster.internal.shape;

import org.jspecify.annotations.NullMarked;

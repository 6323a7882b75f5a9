/** Pages of marks drawn onto surfaces, band by band. */
@NullMarked
package dev.platen.raster.internal.draw;

import org.jspecify.annotations.NullMarked;

/** Raster data of PCL and HP RTL: its compression methods, and the assembly of its rows into an image. */
@NullMarked
package dev.platen.hp.internal.raster;

import org.jspecify.annotations.NullMarked;

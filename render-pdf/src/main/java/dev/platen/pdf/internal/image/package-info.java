/** Rasters as image XObjects (section 8.9). */
@NullMarked
package dev.platen.pdf.internal.image;

import org.jspecify.annotations.NullMarked;

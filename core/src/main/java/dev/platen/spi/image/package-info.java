/** Reads the image files that jobs carry (PCX, BMP, PNG and TIFF) as black-and-white pictures. */
@NullMarked
package dev.platen.spi.image;

import org.jspecify.annotations.NullMarked;

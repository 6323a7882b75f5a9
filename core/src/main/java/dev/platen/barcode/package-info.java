/** Barcode symbologies as plain geometry, for every dialect to place and every renderer to draw. */
@NullMarked
package dev.platen.barcode;

import org.jspecify.annotations.NullMarked;

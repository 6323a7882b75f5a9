/**
 * The barcodes that makers have added to PCL: BarDIMM typefaces, the fonts of HP's barcode cartridge, Brother's
 * {@code ESC i} and the {@code ESC*z} of line printers. Each turns its parameters and data into marks about the cursor.
 */
@NullMarked
package dev.platen.pcl.internal.barcode;

import org.jspecify.annotations.NullMarked;

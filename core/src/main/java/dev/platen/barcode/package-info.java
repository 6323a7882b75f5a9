/**
 * Barcode symbologies as plain geometry, for every dialect to place and every renderer to draw.
 *
 * <p>An encoder turns data into a pattern that has no size yet: a {@link dev.platen.barcode.BarPattern}, a
 * {@link dev.platen.barcode.PostalPattern} or a {@link dev.platen.barcode.ModuleMatrix}. Given a size, the pattern
 * becomes a {@link dev.platen.barcode.Symbol}. Data is bytes, one to a character; what a symbology cannot hold is
 * refused with a {@link dev.platen.barcode.BarcodeDataException}.
 */
@NullMarked
package dev.platen.barcode;

import org.jspecify.annotations.NullMarked;

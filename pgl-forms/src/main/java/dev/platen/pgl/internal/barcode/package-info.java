/**
 * The BARCODE command: from a parameter line, a PDF line and data to marks.
 *
 * <p>The way in is {@link dev.platen.pgl.internal.barcode.BarcodeDefinition}. The block, the delimiters, the position
 * and the data of fields are the caller's.
 */
@NullMarked
package dev.platen.pgl.internal.barcode;

import org.jspecify.annotations.NullMarked;

/** A field of a label: where it stands, its data, and the interface that text, barcodes and graphics implement. */
@NullMarked
package dev.platen.zpl.internal.field;

import org.jspecify.annotations.NullMarked;

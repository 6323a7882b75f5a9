/**
 * The PCL interpreter. Chapter numbers in these packages are those of HP's PCL 5 Technical Reference.
 *
 * <p>Each package uses only those before it in this list: {@code barcode}, {@code state}, {@code style}, {@code
 * layout}, {@code graphics}, {@code macro}, {@code page}, {@code text}, {@code command}. A part is given the parts that
 * it uses. Only the command handlers see all of them, through {@code PclState}.
 */
@NullMarked
package dev.platen.pcl.internal;

import org.jspecify.annotations.NullMarked;

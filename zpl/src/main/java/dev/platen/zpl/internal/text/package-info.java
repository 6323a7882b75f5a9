/** Lays out the text of a field as a line, a column or a block. */
@NullMarked
package dev.platen.zpl.internal.text;

import org.jspecify.annotations.NullMarked;

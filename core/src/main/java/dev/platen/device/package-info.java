/** The printer that every dialect drives: one page in progress, with its pen, cursor and font grid. */
@NullMarked
package dev.platen.device;

import org.jspecify.annotations.NullMarked;

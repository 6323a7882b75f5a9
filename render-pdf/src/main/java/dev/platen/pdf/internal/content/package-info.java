/** Marks as content streams (chapters 8 and 9). User space is that of the marks: page units, with y growing downward. */
@NullMarked
package dev.platen.pdf.internal.content;

import org.jspecify.annotations.NullMarked;

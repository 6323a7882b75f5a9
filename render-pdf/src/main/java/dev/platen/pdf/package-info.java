/** The {@code pdf} output format. */
@NullMarked
package dev.platen.pdf;

import org.jspecify.annotations.NullMarked;

/** The rules for text that all dialects share. */
@NullMarked
package dev.platen.spi.text;

import org.jspecify.annotations.NullMarked;

/** What a jar implements to add a printer language or an output format. Both are found by {@code ServiceLoader}. */
@NullMarked
package dev.platen.spi;

import org.jspecify.annotations.NullMarked;

/** The entry point, {@link dev.platen.Platen}, with its settings, limits and diagnostics. */
@NullMarked
package dev.platen;

import org.jspecify.annotations.NullMarked;

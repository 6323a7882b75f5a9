/** Cutting the endless stream of a print port into jobs. Start at {@link dev.platen.Platen#cut}. */
@NullMarked
package dev.platen.stream;

import org.jspecify.annotations.NullMarked;

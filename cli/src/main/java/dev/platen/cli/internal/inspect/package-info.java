/** {@code platen inspect}. */
@NullMarked
package dev.platen.cli.internal.inspect;

import org.jspecify.annotations.NullMarked;

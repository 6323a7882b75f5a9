/** The {@code platen} command. */
@NullMarked
package dev.platen.cli;

import org.jspecify.annotations.NullMarked;

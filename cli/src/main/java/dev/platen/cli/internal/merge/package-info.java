/** {@code platen merge}. */
@NullMarked
package dev.platen.cli.internal.merge;

import org.jspecify.annotations.NullMarked;

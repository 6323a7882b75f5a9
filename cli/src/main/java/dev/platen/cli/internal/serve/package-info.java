/** {@code platen serve}. */
@NullMarked
package dev.platen.cli.internal.serve;

import org.jspecify.annotations.NullMarked;

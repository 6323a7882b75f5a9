/** {@code platen batch}. */
@NullMarked
package dev.platen.cli.internal.batch;

import org.jspecify.annotations.NullMarked;

/** {@code platen render}. */
@NullMarked
package dev.platen.cli.internal.render;

import org.jspecify.annotations.NullMarked;

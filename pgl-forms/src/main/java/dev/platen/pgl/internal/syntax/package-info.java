/** Lines, their parameters, and what can be wrong with them. */
@NullMarked
package dev.platen.pgl.internal.syntax;

import org.jspecify.annotations.NullMarked;

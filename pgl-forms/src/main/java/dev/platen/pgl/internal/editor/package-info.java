/** Splits PGL commands into the pieces that an editor colours and names. */
@NullMarked
package dev.platen.pgl.internal.editor;

import org.jspecify.annotations.NullMarked;

/** Splits commands into the pieces that the editor colours and names. */
@NullMarked
package dev.platen.zpl.internal.editor;

import org.jspecify.annotations.NullMarked;

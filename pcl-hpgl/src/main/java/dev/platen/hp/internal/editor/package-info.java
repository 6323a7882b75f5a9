/** Splits PCL, HP-GL/2 and RTL commands into the pieces that an editor colours and names. */
@NullMarked
package dev.platen.hp.internal.editor;

import org.jspecify.annotations.NullMarked;

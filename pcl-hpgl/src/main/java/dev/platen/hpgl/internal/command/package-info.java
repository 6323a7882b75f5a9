/** Reads HP-GL/2 commands and carries them out. Each group of the manual has one class of handlers. */
@NullMarked
package dev.platen.hpgl.internal.command;

import org.jspecify.annotations.NullMarked;

/** The printer: its modes, memory and panel, running text, and the execution of forms. */
@NullMarked
package dev.platen.pgl.internal.printer;

import org.jspecify.annotations.NullMarked;

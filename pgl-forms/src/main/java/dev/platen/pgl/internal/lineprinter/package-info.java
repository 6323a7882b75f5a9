/** Running text, its pages, and the Epson, Proprinter and P-Series commands that may stand in it. */
@NullMarked
package dev.platen.pgl.internal.lineprinter;

import org.jspecify.annotations.NullMarked;

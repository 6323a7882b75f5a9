/** The line printer beneath PGL: Epson ESC/P, IBM Proprinter and Printronix P-Series. */
@NullMarked
package dev.platen.pgl.internal.lineprinter;

import org.jspecify.annotations.NullMarked;

/** The printer as a whole: the loop that reads a job, and the commands that start with the SFCC. */
@NullMarked
package dev.platen.pgl.internal.printer;

import org.jspecify.annotations.NullMarked;

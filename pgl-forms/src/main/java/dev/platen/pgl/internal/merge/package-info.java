/** A form in a caller's hands: filled from a map, as a page or as a job for a real printer. */
@NullMarked
package dev.platen.pgl.internal.merge;

import org.jspecify.annotations.NullMarked;

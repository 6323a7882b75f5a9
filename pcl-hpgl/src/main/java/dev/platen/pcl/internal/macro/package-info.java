/** Stored macros, and the overlay that runs one on every page. */
@NullMarked
package dev.platen.pcl.internal.macro;

import org.jspecify.annotations.NullMarked;

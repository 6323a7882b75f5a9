/** Arranges pages on their way to a format: as one file for each document, and as labels on office sheets. */
@NullMarked
package dev.platen.arrange;

import org.jspecify.annotations.NullMarked;

/** Embedded font subsets, built from the shapes of the glyphs that the pages use (chapter 9). */
@NullMarked
package dev.platen.pdf.internal.font;

import org.jspecify.annotations.NullMarked;

/** Typefaces, their glyphs and the character sets that lead to them. */
@NullMarked
package dev.platen.font;

import org.jspecify.annotations.NullMarked;

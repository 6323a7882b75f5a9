/** From bytes to glyphs, for the text of forms and for running text alike. */
@NullMarked
package dev.platen.pgl.internal.text;

import org.jspecify.annotations.NullMarked;

/** The printer's fonts: their cells, advances and glyphs. */
@NullMarked
package dev.platen.zpl.internal.font;

import org.jspecify.annotations.NullMarked;

/** Reads the text off a page: glyphs into lines, and lines into the {@code text} output format. */
@NullMarked
package dev.platen.internal.text;

import org.jspecify.annotations.NullMarked;

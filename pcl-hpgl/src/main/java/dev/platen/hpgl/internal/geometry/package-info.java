/** Curves cut into chords, lines into dashes and areas into hatch lines. Nothing here knows a command. */
@NullMarked
package dev.platen.hpgl.internal.geometry;

import org.jspecify.annotations.NullMarked;

/** The HP-GL/2 interpreter: {@link dev.platen.hpgl.internal.Plotter}, its state, and a class per command group. */
@NullMarked
package dev.platen.hpgl.internal;

import org.jspecify.annotations.NullMarked;

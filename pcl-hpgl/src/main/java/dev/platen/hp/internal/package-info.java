/**
 * What PCL, HP-GL/2 and HP RTL share. This package is the boundary between the two interpreters: PCL drives an {@link
 * dev.platen.hp.internal.EmbeddedPlotter}, which borrows from a {@link dev.platen.hp.internal.PlotterHost}.
 */
@NullMarked
package dev.platen.hp.internal;

import org.jspecify.annotations.NullMarked;

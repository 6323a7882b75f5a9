/** Boxes, ellipses, diagonals and pictures, and the commands that store and recall pictures. */
@NullMarked
package dev.platen.zpl.internal.graphic;

import org.jspecify.annotations.NullMarked;

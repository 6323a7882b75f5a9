/** Logos, from lists of dots and from image files. */
@NullMarked
package dev.platen.pgl.internal.logo;

import org.jspecify.annotations.NullMarked;

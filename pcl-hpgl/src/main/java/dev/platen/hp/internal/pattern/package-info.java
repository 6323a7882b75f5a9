/** The shades, cross-hatches and user-defined patterns of PCL, which HP-GL/2 can fill with too. */
@NullMarked
package dev.platen.hp.internal.pattern;

import org.jspecify.annotations.NullMarked;

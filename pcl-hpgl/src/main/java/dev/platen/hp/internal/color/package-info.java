/** The palettes and pixel encodings of PCL 5c, which HP RTL shares. */
@NullMarked
package dev.platen.hp.internal.color;

import org.jspecify.annotations.NullMarked;

/** How HP-GL/2 is spelled: mnemonics, numbers, strings and encoded polylines. */
@NullMarked
package dev.platen.hpgl.internal.syntax;

import org.jspecify.annotations.NullMarked;

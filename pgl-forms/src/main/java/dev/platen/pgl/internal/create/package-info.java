/** Create mode: from the lines between CREATE or LOGO and END to a form or a logo. */
@NullMarked
package dev.platen.pgl.internal.create;

import org.jspecify.annotations.NullMarked;

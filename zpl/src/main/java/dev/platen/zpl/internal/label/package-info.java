/** Puts the fields of a finished format on the page. */
@NullMarked
package dev.platen.zpl.internal.label;

import org.jspecify.annotations.NullMarked;

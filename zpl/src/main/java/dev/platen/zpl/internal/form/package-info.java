/** A stored format as a form that programs fill. */
@NullMarked
package dev.platen.zpl.internal.form;

import org.jspecify.annotations.NullMarked;

/** The immutable model of a form, its layout on a printer's stock, and the marks of each printed copy. */
@NullMarked
package dev.platen.pgl.internal.form;

import org.jspecify.annotations.NullMarked;

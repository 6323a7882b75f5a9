/** How the bytes of a label become characters, and where those go (PCL 5 Technical Reference, chapter 23). */
@NullMarked
package dev.platen.hpgl.internal.label;

import org.jspecify.annotations.NullMarked;

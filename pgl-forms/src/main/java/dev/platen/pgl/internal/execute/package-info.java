/** Execute mode, in which a stored form gets its data and is printed. */
@NullMarked
package dev.platen.pgl.internal.execute;

import org.jspecify.annotations.NullMarked;

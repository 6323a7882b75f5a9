/** Writing files aside and renaming them, and naming the files of pages. */
@NullMarked
package dev.platen.internal.file;

import org.jspecify.annotations.NullMarked;

/** The syntax and structure of a PDF file (sections 7.3 to 7.5), written as a stream. */
@NullMarked
package dev.platen.pdf.internal.file;

import org.jspecify.annotations.NullMarked;

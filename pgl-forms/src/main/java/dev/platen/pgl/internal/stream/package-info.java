/** From the bytes of a job to commands and lines: the stream filters, the SFCC, and how PGL is recognised. */
@NullMarked
package dev.platen.pgl.internal.stream;

import org.jspecify.annotations.NullMarked;

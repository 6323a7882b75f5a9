/** From the bytes of a job to commands and their parameters, and the diagnostics of ZPL. */
@NullMarked
package dev.platen.zpl.internal.syntax;

import org.jspecify.annotations.NullMarked;

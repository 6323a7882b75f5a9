/** Rendering a job within the server's time limit. */
@NullMarked
package dev.platen.server.internal.printer;

import org.jspecify.annotations.NullMarked;

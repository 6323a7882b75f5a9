/** The virtual printer: start it with {@link dev.platen.server.PrintServer}. */
@NullMarked
package dev.platen.server;

import org.jspecify.annotations.NullMarked;

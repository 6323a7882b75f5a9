/** The server's log. */
@NullMarked
package dev.platen.server.internal.log;

import org.jspecify.annotations.NullMarked;

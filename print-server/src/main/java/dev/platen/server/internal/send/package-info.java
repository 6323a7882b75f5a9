/** Sending rendered jobs on, to another printer or to a folder. */
@NullMarked
package dev.platen.server.internal.send;

import org.jspecify.annotations.NullMarked;

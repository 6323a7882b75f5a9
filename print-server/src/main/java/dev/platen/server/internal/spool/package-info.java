/** Jobs and printer memory on disk, written so that a crash at any moment loses nothing that was acknowledged. */
@NullMarked
package dev.platen.server.internal.spool;

import org.jspecify.annotations.NullMarked;

/** The bytes of raw connections, kept on disk as they arrive and cut into jobs, each of them exactly once. */
@NullMarked
package dev.platen.server.internal.journal;

import org.jspecify.annotations.NullMarked;

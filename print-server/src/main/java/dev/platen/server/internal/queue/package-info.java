/** A queue: its jobs from arrival to rendering, its printer memory, and the folder that it watches. */
@NullMarked
package dev.platen.server.internal.queue;

import org.jspecify.annotations.NullMarked;

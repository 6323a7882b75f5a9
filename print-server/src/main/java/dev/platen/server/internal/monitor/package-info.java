/** The server's background threads, and what it reports about itself: health and metrics. */
@NullMarked
package dev.platen.server.internal.monitor;

import org.jspecify.annotations.NullMarked;

/** What happens to a job once it is in the spool: rendering in order of arrival, and forwarding. */
@NullMarked
package dev.platen.server.internal.printer;

import org.jspecify.annotations.NullMarked;

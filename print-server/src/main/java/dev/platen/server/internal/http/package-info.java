/** The web page and the HTTP API. */
@NullMarked
package dev.platen.server.internal.http;

import org.jspecify.annotations.NullMarked;

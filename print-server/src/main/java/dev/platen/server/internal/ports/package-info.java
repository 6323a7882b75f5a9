/** The ports that hosts print to: raw and LPD. */
@NullMarked
package dev.platen.server.internal.ports;

import org.jspecify.annotations.NullMarked;

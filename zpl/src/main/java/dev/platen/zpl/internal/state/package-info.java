/** What the commands change: the printer's settings, the open format and the open field. */
@NullMarked
package dev.platen.zpl.internal.state;

import org.jspecify.annotations.NullMarked;

/** The formats, graphics and fonts that the printer stores by name. */
@NullMarked
package dev.platen.zpl.internal.memory;

import org.jspecify.annotations.NullMarked;

/** The command table, filled by one class for each topic of the ZPL II Programming Guide. */
@NullMarked
package dev.platen.zpl.internal.command;

import org.jspecify.annotations.NullMarked;

/** The barcode commands, and ZPL's rules for turning field data into the symbols of the core. */
@NullMarked
package dev.platen.zpl.internal.barcode;

import org.jspecify.annotations.NullMarked;

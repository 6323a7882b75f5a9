/**
 * The fonts of a PCL printer, which PCL text and HP-GL/2 labels share. {@link dev.platen.hp.internal.font.PrinterFonts}
 * selects among the resident fonts and those in {@link dev.platen.hp.internal.font.SoftFonts}. Nothing here knows of
 * either interpreter.
 */
@NullMarked
package dev.platen.hp.internal.font;

import org.jspecify.annotations.NullMarked;

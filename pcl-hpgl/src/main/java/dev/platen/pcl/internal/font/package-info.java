/**
 * The fonts of a PCL printer, which PCL text and HP-GL/2 labels share. {@link dev.platen.pcl.internal.font.Fonts}
 * selects among the resident fonts and those in {@link dev.platen.pcl.internal.font.SoftFonts}. Nothing here knows of
 * either interpreter.
 */
@NullMarked
package dev.platen.pcl.internal.font;

import org.jspecify.annotations.NullMarked;

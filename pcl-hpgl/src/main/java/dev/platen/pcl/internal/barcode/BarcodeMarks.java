package dev.platen.pcl.internal.barcode;

import dev.platen.page.Mark;
import java.util.List;

/**
 * The marks of a barcode, with the origin at the cursor.
 *
 * @param right how far to the right the cursor moves
 */
public record BarcodeMarks(List<Mark> marks, double right) {}

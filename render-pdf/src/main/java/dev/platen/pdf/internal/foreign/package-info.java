/** PDFs that other programs wrote, read with Apache PDFBox: parts of a job, and stationery. */
@NullMarked
package dev.platen.pdf.internal.foreign;

import org.jspecify.annotations.NullMarked;

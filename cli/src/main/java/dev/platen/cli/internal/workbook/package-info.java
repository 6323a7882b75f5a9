/** Reads .xlsx workbooks a row at a time, with values as the sheet shows them. */
@NullMarked
package dev.platen.cli.internal.workbook;

import org.jspecify.annotations.NullMarked;

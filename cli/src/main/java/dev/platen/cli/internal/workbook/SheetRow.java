package dev.platen.cli.internal.workbook;

import java.util.List;

/**
 * A row of a sheet.
 *
 * @param number from 1
 * @param cells from column A on
 * @param hidden whether the user or a filter has hidden it
 */
public record SheetRow(int number, List<SheetCell> cells, boolean hidden) {}

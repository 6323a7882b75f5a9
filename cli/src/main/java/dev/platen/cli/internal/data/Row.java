package dev.platen.cli.internal.data;

import dev.platen.cli.internal.workbook.SheetCell;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One record of merge data.
 *
 * @param number as a spreadsheet counts rows, or in JSON its place among the records, from 1
 * @param line the line on which it starts, or in a workbook its number
 * @param cells those of the wanted columns that it has, by {@linkplain Columns#key key}
 * @param fault why its cells cannot be trusted, if they cannot
 */
public record Row(
        long number,
        long line,
        Map<String, Cell> cells,
        @Nullable String fault) {
    /** A value, under its column's name as the data spells it. */
    public record Cell(String column, String value, SheetCell.Doubt doubt) {
        public Cell(String column, String value) {
            this(column, value, SheetCell.Doubt.NONE);
        }
    }
}

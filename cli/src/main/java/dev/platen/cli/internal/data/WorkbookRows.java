package dev.platen.cli.internal.data;

import dev.platen.Diagnostic;
import dev.platen.cli.internal.shell.FileProblem;
import dev.platen.cli.internal.shell.UsageException;
import dev.platen.cli.internal.shell.Values;
import dev.platen.cli.internal.workbook.MergedCells;
import dev.platen.cli.internal.workbook.SheetCell;
import dev.platen.cli.internal.workbook.SheetRow;
import dev.platen.cli.internal.workbook.Workbook;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The table on one sheet of a workbook. */
final class WorkbookRows {
    private final String name;
    private final Workbook book;
    private final Columns columns;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private long hiddenRows;

    WorkbookRows(String name, Workbook book, Columns columns) {
        this.name = name;
        this.book = book;
        this.columns = columns;
    }

    /**
     * Hands over each row that is not empty, and returns what there is to say about the sheet.
     *
     * @param sheetName the name or number of the sheet, if the user has chosen one
     */
    List<Diagnostic> read(@Nullable String sheetName, Consumer<Row> rows) throws IOException {
        Workbook.Sheet sheet = sheetName == null ? firstWithColumns() : named(sheetName);
        String place = book.sheets().size() == 1 ? name : name + ", sheet " + sheet.name();
        Header header = header(sheet);
        if (header.filled().isEmpty()) {
            throw FileProblem.refused(place, "is empty");
        }
        Map<String, Integer> places = header.places(place, columns);
        MergedCells merged = book.mergedCells(sheet);
        book.read(sheet, stored -> {
            if (stored.number() > header.number()) {
                accept(merged.complete(stored), header, places, rows);
            }
            return true;
        });
        if (hiddenRows > 0) {
            diagnostics.add(DataCode.HIDDEN_ROWS.with("the sheet has " + Values.plural(hiddenRows, "hidden row")
                    + ", printed like the others; delete the rows that you do not want"));
        }
        return diagnostics;
    }

    private void accept(SheetRow row, Header header, Map<String, Integer> places, Consumer<Row> rows) {
        List<String> texts = texts(row);
        boolean lacksResult = row.cells().stream().anyMatch(cell -> cell.doubt() == SheetCell.Doubt.NO_RESULT);
        if ((Header.isEmpty(texts) && !lacksResult) || texts.equals(header.names())) {
            return;
        }
        Map<String, Row.Cell> wanted = new HashMap<>();
        places.forEach((key, place) -> {
            SheetCell cell = place < row.cells().size() ? row.cells().get(place) : SheetCell.EMPTY;
            wanted.put(key, new Row.Cell(header.names().get(place).strip(), cell.text(), cell.doubt()));
        });
        hiddenRows += row.hidden() ? 1 : 0;
        rows.accept(new Row(row.number(), row.number(), wanted, null));
    }

    private Workbook.Sheet named(String wanted) {
        List<Workbook.Sheet> sheets = book.sheets();
        int number = wanted.matches("\\d{1,4}") ? Integer.parseInt(wanted) : 0;
        return sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(wanted.strip()))
                .findFirst()
                .or(() -> number > 0 ? sheets.stream().skip(number - 1L).findFirst() : Optional.empty())
                .orElseThrow(() -> new UsageException(
                        "--sheet: " + name + " has no sheet '" + wanted + "'; its sheets are " + names(sheets)));
    }

    /** A workbook often starts with a sheet of notes. If no sheet will do, the first is taken, to say what it lacks. */
    private Workbook.Sheet firstWithColumns() throws IOException {
        List<Workbook.Sheet> visible =
                book.sheets().stream().filter(sheet -> !sheet.hidden()).toList();
        if (visible.isEmpty()) {
            throw FileProblem.refused(name, "has no visible sheet of cells");
        }
        List<Workbook.Sheet> fitting = new ArrayList<>();
        for (Workbook.Sheet sheet : visible) {
            if (columns.complaint(header(sheet).filled()).isEmpty()) {
                fitting.add(sheet);
            }
        }
        if (fitting.size() > 1) {
            diagnostics.add(DataCode.OTHER_SHEETS.with("the sheets " + names(fitting)
                    + " have the columns, and only the first is printed; --sheet chooses one"));
        }
        return (fitting.isEmpty() ? visible : fitting).get(0);
    }

    private Header header(Workbook.Sheet sheet) throws IOException {
        List<Header> candidates = new ArrayList<>(List.of(Header.of(0, List.of(), columns)));
        book.read(sheet, row -> {
            candidates.add(Header.of(row.number(), texts(row), columns));
            return candidates.size() <= Header.MAX_ROWS_ABOVE;
        });
        return Collections.max(candidates, Header.LIKELIHOOD);
    }

    private static List<String> texts(SheetRow row) {
        return row.cells().stream().map(SheetCell::text).toList();
    }

    private static String names(List<Workbook.Sheet> sheets) {
        return sheets.stream().map(Workbook.Sheet::name).collect(Collectors.joining(", "));
    }
}

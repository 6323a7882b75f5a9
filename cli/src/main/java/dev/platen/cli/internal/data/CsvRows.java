package dev.platen.cli.internal.data;

import dev.platen.Diagnostic;
import dev.platen.cli.internal.shell.FileProblem;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A table as spreadsheets save it. Its header and its separator are whichever row and character show most columns. */
record CsvRows(String name, Columns columns, Consumer<Row> rows) {
    /** Stands for the separator of a table with one column, whose values need not quote their commas. */
    private static final char NO_SEPARATOR = '\uFFFF';

    private static final char[] SEPARATORS = {NO_SEPARATOR, ',', ';', '\t', '|'};
    private static final String STRAY_QUOTE =
            "a quote in it is not closed, or has text after it; put the whole value in"
                    + " quotes and double those inside it, as in \"\"\"Big\"\" box\"";

    private record Layout(char separator, Header header) {
        /** Whether the writer puts a space after each separator, or pads cells to line them up. */
        boolean isPadded() {
            List<String> names = header.names();
            return names.size() > 1 && names.stream().skip(1).allMatch(name -> name.startsWith(" "));
        }
    }

    List<Diagnostic> read(Reader text, String sample) throws IOException {
        Layout layout = findLayout(sample);
        long headerNumber = layout.header().number();
        Map<String, Integer> places = layout.header().places(name, columns);
        CsvRecords records = new CsvRecords(text, layout.separator(), layout.isPadded());
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<String> headerCells = List.of();
        while (records.hasNext()) {
            CsvRecords.CsvRecord entry = records.next();
            if (entry.number() <= headerNumber) {
                headerCells = entry.cells();
            } else if (entry.malformed()) {
                rows.accept(new Row(entry.number(), entry.line(), Map.of(), STRAY_QUOTE));
            } else if (!Header.isEmpty(entry.cells()) && !entry.cells().equals(headerCells)) {
                rows.accept(row(entry, layout, places));
                joinedRows(entry, layout).ifPresent(diagnostics::add);
            }
        }
        return diagnostics;
    }

    /** A stray quote that an inch mark closes, some rows further down, gives valid CSV with those rows in one cell. */
    private static Optional<Diagnostic> joinedRows(CsvRecords.CsvRecord entry, Layout layout) {
        int separators = layout.header().names().size() - 1;
        List<String> lines = entry.lines();
        if (lines.size() == 1
                || separators == 0
                || lines.stream()
                        .anyMatch(line -> line.chars()
                                        .filter(c -> c == layout.separator())
                                        .count()
                                != separators)) {
            return Optional.empty();
        }
        return Optional.of(DataCode.JOINED_ROWS.at(
                0,
                entry.line(),
                "row " + entry.number() + ": quotes join " + lines.size()
                        + " lines that each look like a row, and they are read as one; check for a stray quote"));
    }

    private static Row row(CsvRecords.CsvRecord entry, Layout layout, Map<String, Integer> places) {
        List<String> names = layout.header().names();
        List<String> cells = entry.cells();
        String fault = null;
        if (cells.size() > names.size() && !Header.isEmpty(cells.subList(names.size(), cells.size()))) {
            fault = "it has " + cells.size() + " cells under a header of " + names.size() + "; a value that holds '"
                    + layout.separator() + "' needs quotes";
        }
        Map<String, Row.Cell> wanted = new HashMap<>();
        places.forEach((key, place) -> {
            if (place < cells.size()) {
                wanted.put(key, new Row.Cell(names.get(place).strip(), withoutFormula(cells.get(place))));
            }
        });
        return new Row(entry.number(), entry.line(), wanted, fault);
    }

    /** Exports write {@code ="00123"} so that a spreadsheet keeps the zeros. */
    private static String withoutFormula(String cell) {
        boolean quoted = cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1;
        return quoted ? cell.substring(2, cell.length() - 1) : cell;
    }

    private Layout findLayout(String sample) throws IOException {
        List<Layout> candidates = new ArrayList<>();
        for (char separator : SEPARATORS) {
            CsvRecords records = new CsvRecords(new StringReader(sample), separator, false);
            for (int i = 0; i < Header.MAX_ROWS_ABOVE && records.hasNext(); i++) {
                CsvRecords.CsvRecord entry = records.next();
                candidates.add(new Layout(separator, Header.of(entry.number(), unquoted(entry.cells()), columns)));
            }
        }
        Layout best = Collections.max(candidates, Comparator.comparing(Layout::header, Header.LIKELIHOOD));
        if (best.header().matches() == 0
                && new CsvRecords(new StringReader(sample), best.separator(), false)
                        .next()
                        .malformed()) {
            throw FileProblem.refused(name, "is not valid CSV: a quote in its first row is out of place");
        }
        return best;
    }

    /** After a space, a quote does not open a value unless the parser is told of the padding, which is not known yet. */
    private static List<String> unquoted(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.startsWith(" ") ? cell.replace("\"", "") : cell)
                .toList();
    }
}

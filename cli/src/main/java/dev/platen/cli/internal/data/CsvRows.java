package dev.platen.cli.internal.data;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.platen.cli.internal.shell.FileProblem;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A table as spreadsheets save it. Its header and its separator are whichever row and character show most columns. */
final class CsvRows {
    /** Stands for the separator of a table with one column, whose values need not quote their commas. */
    private static final char NO_SEPARATOR = '\uFFFF';

    private static final char[] SEPARATORS = {NO_SEPARATOR, ',', ';', '\t', '|'};
    private static final int MOST_ROWS_ABOVE_HEADER = 100;

    /** A row that may be the header, and how many of its cells name wanted columns. */
    private record Header(char separator, int number, List<String> names, long matches) {
        /** Whether the writer puts a space after each separator, or pads cells to line them up. */
        boolean isPadded() {
            return names.size() > 1 && names.stream().skip(1).allMatch(name -> name.startsWith(" "));
        }

        List<String> filled() {
            return names.stream()
                    .map(String::strip)
                    .filter(name -> !name.isEmpty())
                    .toList();
        }
    }

    private final CsvFactory factory = new CsvFactory();
    private final String name;
    private final Columns columns;
    private final Consumer<Row> rows;
    private long line;

    CsvRows(String name, Columns columns, Consumer<Row> rows) {
        this.name = name;
        this.columns = columns;
        this.rows = rows;
    }

    void read(Reader text, String sample) throws IOException {
        Header header = findHeader(sample);
        Optional<String> complaint = columns.complaint(header.filled());
        if (complaint.isPresent()) {
            throw FileProblem.refused(name, complaint.get());
        }
        Map<String, Integer> places = places(header);
        factory.configure(CsvParser.Feature.TRIM_SPACES, header.isPadded());
        try (CsvParser parser = parser(text, header.separator())) {
            List<String> cells = new ArrayList<>();
            List<String> headerCells = List.of();
            for (long number = 1; next(parser, cells); number++) {
                if (number == header.number()) {
                    headerCells = List.copyOf(cells);
                } else if (number > header.number() && !isEmpty(cells) && !cells.equals(headerCells)) {
                    rows.accept(row(number, cells, header, places));
                }
            }
        }
    }

    private Row row(long number, List<String> cells, Header header, Map<String, Integer> places) {
        int width = header.names().size();
        String fault = null;
        if (cells.size() > width && !isEmpty(cells.subList(width, cells.size()))) {
            fault = "it has " + cells.size() + " cells under a header of " + width + "; a value that holds '"
                    + header.separator() + "' needs quotes";
        }
        Map<String, Row.Cell> wanted = new HashMap<>();
        for (Map.Entry<String, Integer> place : places.entrySet()) {
            String column = header.names().get(place.getValue()).strip();
            if (place.getValue() < cells.size()) {
                wanted.put(place.getKey(), new Row.Cell(column, withoutFormula(cells.get(place.getValue()))));
            }
        }
        return new Row(number, line, wanted, fault);
    }

    /** Exports write {@code ="00123"} so that a spreadsheet keeps the zeros. */
    private static String withoutFormula(String cell) {
        boolean quoted = cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1;
        return quoted ? cell.substring(2, cell.length() - 1) : cell;
    }

    private Map<String, Integer> places(Header header) {
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < header.names().size(); i++) {
            String key = Columns.key(header.names().get(i));
            if (columns.wants(key) && places.put(key, i) != null) {
                throw FileProblem.refused(
                        name, "has two columns named '" + header.names().get(i) + "'; rename one");
            }
        }
        return places;
    }

    private Header findHeader(String sample) throws IOException {
        List<Header> candidates = new ArrayList<>();
        for (char separator : SEPARATORS) {
            try (CsvParser parser = parser(new StringReader(sample), separator)) {
                List<String> cells = new ArrayList<>();
                for (int number = 1; number <= MOST_ROWS_ABOVE_HEADER && next(parser, cells); number++) {
                    long matches = cells.stream()
                            .map(cell -> Columns.key(cell.replace("\"", "")))
                            .filter(columns::wants)
                            .distinct()
                            .count();
                    candidates.add(new Header(separator, number, unquoted(cells), matches));
                }
            } catch (JsonProcessingException wrongSeparator) {
                // The rows before the fault still count; if the separator is right, reading the table reports it.
            }
        }
        return candidates.stream()
                .max(Comparator.comparingLong(Header::matches)
                        .thenComparingInt(header ->
                                header.matches() == 0 ? header.filled().size() : 0)
                        .thenComparingInt(header -> -header.number())
                        .thenComparingInt(header -> header.names().size()))
                .orElseThrow(
                        () -> FileProblem.refused(name, "is not valid CSV: a quote in its first row is not closed"));
    }

    /** After a space, a quote does not open a value unless the parser is told of the padding, which is not known yet. */
    private static List<String> unquoted(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.startsWith(" ") ? cell.replace("\"", "") : cell)
                .toList();
    }

    private CsvParser parser(Reader text, char separator) throws IOException {
        CsvParser parser = factory.createParser(text);
        parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
        return parser;
    }

    private boolean next(CsvParser parser, List<String> cells) throws IOException {
        cells.clear();
        line = parser.currentLocation().getLineNr();
        if (parser.nextToken() == null) {
            return false;
        }
        while (parser.nextToken() == JsonToken.VALUE_STRING) {
            line = cells.isEmpty() ? parser.currentTokenLocation().getLineNr() : line;
            cells.add(parser.getText());
        }
        return true;
    }

    private static boolean isEmpty(List<String> cells) {
        return cells.stream().allMatch(cell -> cell.trim().isEmpty());
    }
}

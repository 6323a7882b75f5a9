package dev.platen.cli.internal.data;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits CSV into records. The parser cannot go on after a fault, and an open quote takes the following lines with it.
 * So each record gets a parser of its own, and after a fault the next one starts on the next line.
 */
final class CsvRecords {
    /** A quote that is still open after this many lines is taken for a stray one. A spreadsheet's cell holds 254. */
    private static final int MAX_LINES_PER_RECORD = 1000;

    /** A record, numbered from 1, and the line that it starts on. One with a quote out of place has no cells. */
    record Entry(long number, long line, List<String> cells, boolean malformed) {}

    private final CsvFactory factory = new CsvFactory();
    private final CsvSchema schema;
    private final BufferedReader text;
    private final List<String> linesAhead = new ArrayList<>();
    private long number = 1;
    private long line = 1;

    /**
     * Starts reading.
     *
     * @param padded whether spaces around a cell are no part of it
     */
    CsvRecords(Reader text, char separator, boolean padded) {
        this.text = new BufferedReader(text);
        this.schema = CsvSchema.emptySchema().withColumnSeparator(separator);
        factory.configure(CsvParser.Feature.TRIM_SPACES, padded);
    }

    boolean hasNext() throws IOException {
        return hasLine(0);
    }

    Entry next() throws IOException {
        Entry record = parse();
        int lines = 1;
        for (String cell : record.cells()) {
            lines += (int) cell.chars().filter(c -> c == '\n').count();
        }
        linesAhead.subList(0, lines).clear();
        line += lines;
        number++;
        return record;
    }

    private Entry parse() throws IOException {
        List<String> cells = new ArrayList<>();
        try (CsvParser parser = factory.createParser(new LinesAhead())) {
            parser.setSchema(schema);
            parser.nextToken();
            while (parser.nextToken() == JsonToken.VALUE_STRING) {
                cells.add(parser.getText());
            }
            return new Entry(number, line, cells, false);
        } catch (JsonProcessingException e) {
            return new Entry(number, line, List.of(), true);
        }
    }

    private boolean hasLine(int index) throws IOException {
        String next = index == linesAhead.size() && index < MAX_LINES_PER_RECORD ? text.readLine() : null;
        if (next != null) {
            linesAhead.add(next + "\n");
        }
        return index < linesAhead.size();
    }

    /** The text from the current line on, read without using it up. */
    private final class LinesAhead extends Reader {
        private int index;
        private int position;

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (!hasLine(index)) {
                return -1;
            }
            String current = linesAhead.get(index);
            int count = Math.min(length, current.length() - position);
            current.getChars(position, position + count, buffer, offset);
            position += count;
            if (position == current.length()) {
                index++;
                position = 0;
            }
            return count;
        }

        @Override
        public void close() {}
    }
}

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

    /**
     * A record.
     *
     * @param number from 1
     * @param line the line that it starts on
     * @param lines its text
     * @param cells none if a quote is out of place
     */
    record CsvRecord(long number, long line, List<String> lines, List<String> cells) {
        boolean malformed() {
            return cells.isEmpty();
        }
    }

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

    CsvRecord next() throws IOException {
        List<String> cells = parse();
        int count = 1;
        for (String cell : cells) {
            count += (int) cell.chars().filter(c -> c == '\n').count();
        }
        List<String> lines = linesAhead.subList(0, count);
        CsvRecord entry = new CsvRecord(number++, line, List.copyOf(lines), cells);
        lines.clear();
        line += count;
        return entry;
    }

    /** Even an empty line has one cell, so no cells means a fault. */
    private List<String> parse() throws IOException {
        List<String> cells = new ArrayList<>();
        try (CsvParser parser = factory.createParser(new LinesAhead())) {
            parser.setSchema(schema);
            parser.nextToken();
            while (parser.nextToken() == JsonToken.VALUE_STRING) {
                cells.add(parser.getText());
            }
            return cells;
        } catch (JsonProcessingException e) {
            return List.of();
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

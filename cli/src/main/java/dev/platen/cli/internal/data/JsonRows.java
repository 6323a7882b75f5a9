package dev.platen.cli.internal.data;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.platen.cli.internal.shell.FileProblem;
import dev.platen.cli.internal.shell.Json;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** An array of objects, or objects one after another. A number is taken as it is written, so 1.50 stays 1.50. */
final class JsonRows {
    /** Keys are remembered for the message about a missing one. Data that uses values as keys has no end of them. */
    private static final int MAX_OTHER_KEYS = 1000;

    private final String name;
    private final Columns columns;
    private final Consumer<Row> rows;
    private final Set<String> keys = new LinkedHashSet<>();
    private long count;

    JsonRows(String name, Columns columns, Consumer<Row> rows) {
        this.name = name;
        this.columns = columns;
        this.rows = rows;
    }

    void read(Reader text) throws IOException {
        try (JsonParser parser = Json.reader(text)) {
            for (JsonToken token; (token = parser.nextToken()) != null; ) {
                if (token == JsonToken.START_OBJECT) {
                    object(parser);
                } else if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
                    throw new JsonParseException(parser, "each row must be an object, such as {\"AF1\": \"text\"}");
                }
            }
        }
        Optional<String> complaint = keys.isEmpty() ? Optional.empty() : columns.complaint(keys);
        if (complaint.isPresent()) {
            throw FileProblem.refused(name, complaint.get());
        }
    }

    private void object(JsonParser parser) throws IOException {
        long line = parser.currentTokenLocation().getLineNr();
        Map<String, Row.Cell> cells = new HashMap<>();
        String fault = null;
        boolean empty = true;
        for (String column; (column = parser.nextFieldName()) != null; parser.skipChildren()) {
            JsonToken value = parser.nextToken();
            String key = Columns.key(column);
            empty = false;
            if (columns.wants(key) || keys.size() < MAX_OTHER_KEYS) {
                keys.add(column);
            }
            if (columns.wants(key)) {
                Row.Cell cell = new Row.Cell(column, value == JsonToken.VALUE_NULL ? "" : parser.getText());
                if (cells.put(key, cell) != null) {
                    fault = "it has " + column + " twice";
                } else if (value.isStructStart()) {
                    fault = "its " + column + " is an object or an array, not text or a number";
                }
            }
        }
        count++;
        if (!empty) {
            // With no wanted key in the first row the names are wrong, and every row would say so.
            if (count == 1 && cells.isEmpty()) {
                throw FileProblem.refused(name, columns.complaint(keys).orElseThrow());
            }
            rows.accept(new Row(count, line, cells, cells.isEmpty() ? "none of its keys names a field" : fault));
        }
    }
}

package dev.platen.cli.internal.data;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.platen.Diagnostic;
import dev.platen.cli.internal.shell.FileProblem;
import dev.platen.cli.internal.shell.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;

/** Streams the rows of CSV, JSON or JSON Lines, telling which it is by its content. */
final class Rows {
    private static final int SAMPLE = 1 << 18;

    private Rows() {}

    /**
     * Hands over each row that is not empty, and returns what there is to say about the text.
     *
     * @throws FileProblem if the text is malformed, or lacks the columns
     */
    static List<Diagnostic> read(String name, Reader text, Columns columns, Consumer<Row> rows) throws IOException {
        BufferedReader reader = new BufferedReader(text);
        String sample = sample(reader);
        if (sample.trim().isEmpty()) {
            throw FileProblem.refused(name, "is empty");
        }
        if (!looksLikeJson(sample)) {
            return new CsvRows(name, columns, rows).read(reader, sample);
        }
        try {
            new JsonRows(name, columns, rows).read(reader);
            return List.of();
        } catch (JsonProcessingException e) {
            throw FileProblem.refused(Json.place(name, e), "is not valid JSON: " + Json.fault(e));
        }
    }

    /** A table's title may start with a bracket too, but not with two, nor with a brace and a quote. */
    private static boolean looksLikeJson(String sample) {
        String start = sample.replaceFirst("(?s)^\\s*(//[^\\r\\n]*\\s*|/\\*.*?\\*/\\s*){0,20}", "");
        if (start.startsWith("[")) {
            String rest = start.substring(1).stripLeading();
            return rest.isEmpty() || "{[]\"".indexOf(rest.charAt(0)) >= 0;
        }
        return start.startsWith("{");
    }

    private static String sample(BufferedReader reader) throws IOException {
        reader.mark(SAMPLE + 1);
        char[] sample = new char[SAMPLE];
        int length = 0;
        for (int count; length < SAMPLE && (count = reader.read(sample, length, SAMPLE - length)) >= 0; ) {
            length += count;
        }
        reader.reset();
        return new String(sample, 0, length);
    }
}

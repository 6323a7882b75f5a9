package dev.platen.hp.internal.font;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads the tables that lie beside these classes. Each describes its own layout in lines that start with a #. */
final class ResourceTable {
    private ResourceTable() {}

    /** The rows of a table, split at their tabs. */
    static List<String[]> rows(String name) {
        List<String[]> rows = new ArrayList<>();
        try (InputStream in = Objects.requireNonNull(ResourceTable.class.getResourceAsStream(name), name)) {
            for (String row : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", 0)) {
                if (!row.startsWith("#")) {
                    rows.add(row.split("\t", -1));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return rows;
    }
}

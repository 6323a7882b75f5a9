package dev.platen.server.internal.spool;

import dev.platen.PrinterMemory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;

/** Printer memory as a JSON file, each definition in Base64. */
record StoredMemory(List<Item> items) {
    record Item(String dialect, String kind, String name, String definition) {}

    static StoredMemory of(PrinterMemory memory) {
        List<Item> items = memory.items().stream()
                .map(item -> new Item(
                        item.dialect(),
                        item.kind(),
                        item.name(),
                        Base64.getEncoder().encodeToString(item.definition())))
                .toList();
        return new StoredMemory(items);
    }

    static PrinterMemory read(Path file) throws IOException {
        List<Item> items = DurableFiles.readJson(file, StoredMemory.class).items();
        try {
            return new PrinterMemory(items.stream()
                    .map(item -> new PrinterMemory.Item(
                            item.dialect(),
                            item.kind(),
                            item.name(),
                            Base64.getDecoder().decode(item.definition())))
                    .toList());
        } catch (IllegalArgumentException e) {
            throw new IOException(file + " is damaged: " + e.getMessage(), e);
        }
    }
}

package dev.platen.pgl.internal.state;

import dev.platen.Limit;
import dev.platen.Limits;
import dev.platen.PrinterMemory;
import dev.platen.pgl.internal.text.Encoding;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Things of one kind in the printer's memory, by name and held to a limit. */
public final class Store<T> {
    /** The least that a thing counts for, in bytes, so that a great many small ones are limited too. */
    private static final long MIN_SIZE = 2048;

    private record Entry<T>(T value, long size, String definition) {}

    private final String kind;
    private final Limits limits;
    private final Limit limit;
    private final Map<String, Entry<T>> entries = new LinkedHashMap<>();
    private @Nullable Map<String, T> snapshot;
    private long size;

    Store(String kind, Limits limits, Limit limit) {
        this.kind = kind;
        this.limits = limits;
        this.limit = limit;
    }

    @Nullable
    public T get(String name) {
        Entry<T> entry = entries.get(name);
        return entry == null ? null : entry.value();
    }

    /** Stores a thing of this many bytes in place of any namesake, with the commands that would store it again. */
    public void put(String name, T value, long bytes, String definition) {
        remove(name);
        Entry<T> entry = new Entry<>(value, Math.max(MIN_SIZE, bytes), definition);
        limits.check(limit, size + entry.size());
        size += entry.size();
        entries.put(name, entry);
    }

    /** Removes a thing, and tells whether it was there. */
    public boolean remove(String name) {
        Entry<T> removed = entries.remove(name);
        size -= removed == null ? 0 : removed.size();
        snapshot = null;
        return removed != null;
    }

    public void clear() {
        entries.clear();
        size = 0;
        snapshot = null;
    }

    /** The things as they are now; the same map until they change. */
    public Map<String, T> snapshot() {
        if (snapshot == null) {
            snapshot = new HashMap<>();
            for (Map.Entry<String, Entry<T>> entry : entries.entrySet()) {
                snapshot.put(entry.getKey(), entry.getValue().value());
            }
        }
        return snapshot;
    }

    void addItems(String dialect, List<PrinterMemory.Item> items) {
        for (Map.Entry<String, Entry<T>> entry : entries.entrySet()) {
            byte[] definition = Encoding.bytes(entry.getValue().definition());
            items.add(new PrinterMemory.Item(dialect, kind, entry.getKey(), definition));
        }
    }
}

package dev.platen.pcl.internal.state;

import dev.platen.Limit;
import dev.platen.PrinterMemory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Macros or patterns by their IDs. Each is temporary, and ends with a reset, until it is made permanent. */
public final class Downloads<K, V> {
    /** What keeping an item costs besides its data, so that a flood of empty ones meets the limit too. */
    private static final int OVERHEAD = 256;

    private final Map<K, V> items = new LinkedHashMap<>();
    private Set<K> temporary = new HashSet<>();
    private final PrintContext context;
    private final Limit limit;
    private final ToIntFunction<V> size;
    private long bytes;

    public Downloads(PrintContext context, Limit limit, ToIntFunction<V> size) {
        this.context = context;
        this.limit = limit;
        this.size = size;
    }

    public @Nullable V get(K id) {
        return items.get(id);
    }

    /** Refuses the job unless there is room for this much more. */
    public void checkRoom(long more) {
        context.limits.check(limit, bytes + more);
    }

    public void put(K id, V item) {
        delete(id);
        bytes += OVERHEAD + size.applyAsInt(item);
        checkRoom(0);
        items.put(id, item);
        temporary.add(id);
        context.downloadChanges++;
    }

    public void setPermanent(K id, boolean permanent) {
        if (permanent) {
            temporary.remove(id);
        } else if (items.containsKey(id)) {
            temporary.add(id);
        }
    }

    public void delete(K id) {
        V item = items.remove(id);
        if (item != null) {
            temporary.remove(id);
            bytes -= OVERHEAD + size.applyAsInt(item);
            context.downloadChanges++;
        }
    }

    public void deleteTemporary() {
        Set<K> deleted = temporary;
        temporary = new HashSet<>();
        for (K id : deleted) {
            delete(id);
        }
    }

    public void deleteAll() {
        temporary.addAll(items.keySet());
        deleteTemporary();
    }

    /** What outlasts the job, in the order of definition. The function gives the PCL that defines an item again. */
    public List<PrinterMemory.Item> items(boolean withTemporary, BiFunction<K, V, PrinterMemory.Item> describe) {
        List<PrinterMemory.Item> kept = new ArrayList<>();
        for (Map.Entry<K, V> item : items.entrySet()) {
            if (withTemporary || !temporary.contains(item.getKey())) {
                kept.add(describe.apply(item.getKey(), item.getValue()));
            }
        }
        return kept;
    }
}

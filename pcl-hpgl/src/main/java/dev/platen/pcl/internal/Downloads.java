package dev.platen.pcl.internal;

import dev.platen.Limit;
import dev.platen.Limits;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Macros or patterns by their IDs. Each is temporary, and ends with a reset, until it is made permanent. */
final class Downloads<K, V> {
    /** What keeping an item costs besides its data, so that a flood of empty ones meets the limit too. */
    private static final int OVERHEAD = 256;

    private final Map<K, V> items = new LinkedHashMap<>();
    private Set<K> temporary = new HashSet<>();
    private final Limits limits;
    private final Limit limit;
    private final ToIntFunction<V> size;
    private long bytes;
    private long changes;

    Downloads(Limits limits, Limit limit, ToIntFunction<V> size) {
        this.limits = limits;
        this.limit = limit;
        this.size = size;
    }

    @Nullable
    V get(K id) {
        return items.get(id);
    }

    /** Refuses the job unless there is room for this much more. */
    void checkRoom(long more) {
        limits.check(limit, bytes + more);
    }

    void put(K id, V item) {
        delete(id);
        bytes += OVERHEAD + size.applyAsInt(item);
        checkRoom(0);
        items.put(id, item);
        temporary.add(id);
        changes++;
    }

    void setPermanent(K id, boolean permanent) {
        if (permanent) {
            temporary.remove(id);
        } else if (items.containsKey(id)) {
            temporary.add(id);
        }
    }

    void delete(K id) {
        V item = items.remove(id);
        if (item != null) {
            temporary.remove(id);
            bytes -= OVERHEAD + size.applyAsInt(item);
            changes++;
        }
    }

    void deleteTemporary() {
        Set<K> doomed = temporary;
        temporary = new HashSet<>();
        for (K id : doomed) {
            delete(id);
        }
    }

    void deleteAll() {
        temporary.addAll(items.keySet());
        deleteTemporary();
    }

    /** A count that grows whenever an item comes or goes. */
    long changes() {
        return changes;
    }

    /** What outlasts the job, in the order of definition. */
    Map<K, V> kept(boolean withTemporary) {
        Map<K, V> kept = new LinkedHashMap<>(items);
        if (!withTemporary) {
            kept.keySet().removeAll(temporary);
        }
        return kept;
    }
}

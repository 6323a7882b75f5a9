package dev.platen.zpl.internal.memory;

import dev.platen.Limits;
import dev.platen.PrinterMemory;
import dev.platen.spi.CommandException;
import dev.platen.zpl.internal.syntax.Syntax;
import dev.platen.zpl.internal.syntax.ZplCode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The printer's drives. They are held to the limits on forms, logos and fonts. */
public final class ObjectStore {
    /** Where a printer looks for a name without a drive, in order. */
    private static final List<String> DRIVES = List.of("R", "E", "B", "A");

    /** What an entry takes beside its object, so that a great many empty objects reach the limit too. */
    private static final int ENTRY_BYTES = 256;

    private final Limits limits;
    private final Map<ObjectName, StoredObject> objects;
    private final Map<StoredObject.Kind, Long> usedBytes = new HashMap<>();

    /** In a read-only view, the objects that have been found through it. */
    private final @Nullable Map<ObjectName, StoredObject> used;

    public ObjectStore(Limits limits) {
        this(limits, new LinkedHashMap<>(), null);
    }

    private ObjectStore(
            Limits limits, Map<ObjectName, StoredObject> objects, @Nullable Map<ObjectName, StoredObject> used) {
        this.limits = limits;
        this.objects = objects;
        this.used = used;
    }

    /** A view of this store in which storing and deleting do nothing, and which notes the objects that are used. */
    public ObjectStore readOnlyView() {
        return new ObjectStore(limits, objects, new LinkedHashMap<>());
    }

    /** The objects that have been found through this read-only view. */
    public Map<ObjectName, StoredObject> used() {
        return Objects.requireNonNull(used);
    }

    /** Stores an object in place of any with its name. */
    public void put(ObjectName name, StoredObject object) {
        if (used != null) {
            return;
        }
        remove(name.onDefaultDrive());
        long bytes = usedBytes.getOrDefault(object.kind(), 0L) + ENTRY_BYTES + object.heapBytes();
        limits.check(object.kind().limit, bytes);
        usedBytes.put(object.kind(), bytes);
        objects.put(name.onDefaultDrive(), object);
    }

    /** The object of a type that has this name. Without a drive, each is searched. */
    public <T extends StoredObject> Optional<T> find(ObjectName name, Class<T> type) {
        ObjectName located = locate(name);
        Optional<T> found = Optional.ofNullable(objects.get(located))
                .filter(type::isInstance)
                .map(type::cast);
        if (used != null && found.isPresent()) {
            used.put(located, found.get());
        }
        return found;
    }

    /** A name with the first drive that holds it, unless it has a drive already or none does. */
    public ObjectName locate(ObjectName name) {
        return name.drive().isEmpty()
                ? DRIVES.stream()
                        .map(name::withDrive)
                        .filter(objects::containsKey)
                        .findFirst()
                        .orElse(name)
                : name;
    }

    /**
     * As {@link #find}, for a command that cannot do without the object.
     *
     * @throws CommandException if there is none
     */
    public <T extends StoredObject> T require(ObjectName name, Class<T> type) {
        return find(name, type)
                .orElseThrow(() -> new CommandException(
                        ZplCode.MISSING_OBJECT, "no job has stored " + name + " (--preload reads the job that does)"));
    }

    /** The objects whose names fit a pattern with wildcards, in the order in which they were stored. */
    public Map<ObjectName, StoredObject> matching(ObjectName pattern) {
        Map<ObjectName, StoredObject> found = new LinkedHashMap<>(objects);
        found.keySet().removeIf(name -> !pattern.onDefaultDrive().matches(name));
        return found;
    }

    /** Deletes the objects whose names fit a pattern with wildcards. */
    public void delete(ObjectName pattern) {
        if (used == null) {
            matching(pattern).keySet().forEach(this::remove);
        }
    }

    /** All objects, as the commands that store them again. */
    public List<PrinterMemory.Item> items() {
        List<PrinterMemory.Item> items = new ArrayList<>();
        objects.forEach((name, object) -> items.add(new PrinterMemory.Item(
                Syntax.DIALECT,
                object.kind().word,
                name.toString(),
                object.definition(name).getBytes(StandardCharsets.ISO_8859_1))));
        return items;
    }

    private void remove(ObjectName name) {
        StoredObject old = objects.remove(name);
        if (old != null) {
            usedBytes.merge(old.kind(), -ENTRY_BYTES - old.heapBytes(), Long::sum);
        }
    }
}

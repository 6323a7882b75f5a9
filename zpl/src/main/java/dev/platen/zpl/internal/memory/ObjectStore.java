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
import java.util.Optional;

/** The printer's drives. They are held to the limits on forms, logos and fonts. */
public final class ObjectStore {
    /** Where a printer looks for a name without a drive, in order. */
    private static final List<String> DRIVES = List.of("R", "E", "B", "A");

    /** What an entry takes beside its object, so that a great many empty objects reach the limit too. */
    private static final int ENTRY_BYTES = 256;

    private final Limits limits;
    private final Map<ObjectName, StoredObject> objects = new LinkedHashMap<>();
    private final Map<StoredObject.Kind, Long> usedBytes = new HashMap<>();

    public ObjectStore(Limits limits) {
        this.limits = limits;
    }

    /** A store with the same objects, which changes apart from this one. */
    public ObjectStore copy() {
        ObjectStore copy = new ObjectStore(limits);
        copy.objects.putAll(objects);
        copy.usedBytes.putAll(usedBytes);
        return copy;
    }

    /** Stores an object in place of any with its name. */
    public void put(ObjectName name, StoredObject object) {
        remove(name.onDefaultDrive());
        long used = usedBytes.getOrDefault(object.kind(), 0L) + ENTRY_BYTES + object.heapBytes();
        limits.check(object.kind().limit, used);
        usedBytes.put(object.kind(), used);
        objects.put(name.onDefaultDrive(), object);
    }

    /** The object of a type that has this name. Without a drive, each is searched. */
    public <T extends StoredObject> Optional<T> find(ObjectName name, Class<T> type) {
        for (String drive : name.drive().isEmpty() ? DRIVES : List.of(name.drive())) {
            StoredObject object = objects.get(name.withDrive(drive));
            if (type.isInstance(object)) {
                return Optional.of(type.cast(object));
            }
        }
        return Optional.empty();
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
        matching(pattern).keySet().forEach(this::remove);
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

package dev.platen.internal.job;

import dev.platen.stream.StreamState.Entry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The commands that restore a stream's state, by language, held to a size however long the stream runs. */
final class KeptCommands {
    static final String PJL = "pjl";

    /** For each language. It has room for a set of soft fonts, and is still quick to read before every job. */
    static final int MAX_BYTES = 4 << 20;

    /** For each language, and far more than the different settings of any real job. */
    private static final int MAX_ENTRIES = 4096;

    /** Up to this many entries are read again exactly as they came, since a repeat may matter to the one after it. */
    private static final int MAX_WITH_REPEATS = 256;

    /** The language that is reading comes last. */
    private final Map<String, List<Entry>> languages = new LinkedHashMap<>();

    private boolean hasLost;

    KeptCommands(List<Entry> entries) {
        // PJL is read only before the dialects.
        of(PJL);
        entries.forEach(entry -> of(entry.language()).add(entry));
    }

    /** Puts a language's commands behind those of the others, so that the next job starts in it. */
    void moveToEnd(String language) {
        List<Entry> entries = of(language);
        languages.remove(language);
        languages.put(language, entries);
    }

    /** Adds commands in place of those with their name. The first entry stays, since it shows the language. */
    void add(String language, String name, String commands) {
        List<Entry> entries = of(language);
        Entry entry = new Entry(language, name, commands);
        if (!entries.isEmpty() && entries.get(entries.size() - 1).equals(entry)) {
            return;
        }
        if (!name.isEmpty() && !entries.isEmpty()) {
            entries.subList(1, entries.size()).removeIf(old -> old.name().equals(name));
        }
        entries.add(entry);
        if (entries.size() > 2 * MAX_ENTRIES || commands.length() > MAX_BYTES / MAX_ENTRIES) {
            shrink(entries);
        }
    }

    void remove(Predicate<Entry> unwanted) {
        languages.values().forEach(entries -> entries.removeIf(unwanted));
    }

    boolean has(Predicate<Entry> wanted) {
        return languages.values().stream().flatMap(List::stream).anyMatch(wanted);
    }

    /** Notes that commands were too long to keep at all. */
    void lose() {
        hasLost = true;
    }

    boolean hasLost() {
        return hasLost;
    }

    List<Entry> entries() {
        List<Entry> all = new ArrayList<>();
        for (List<Entry> entries : languages.values()) {
            shrink(entries);
            all.addAll(entries);
        }
        return all;
    }

    private List<Entry> of(String language) {
        return languages.computeIfAbsent(language, unused -> new ArrayList<>());
    }

    private void shrink(List<Entry> entries) {
        if (entries.size() > MAX_WITH_REPEATS || bytes(entries) > MAX_BYTES) {
            dropRepeats(entries);
        }
        int end = 1;
        for (long bytes = bytes(entries);
                end < entries.size() && (bytes > MAX_BYTES || entries.size() - end >= MAX_ENTRIES);
                end++) {
            bytes -= entries.get(end).commands().length();
        }
        if (end > 1) {
            entries.subList(1, end).clear();
            hasLost = true;
        }
    }

    private static void dropRepeats(List<Entry> entries) {
        Set<Entry> later = new HashSet<>();
        for (int i = entries.size() - 1; i > 0; i--) {
            if (!later.add(entries.get(i))) {
                entries.remove(i);
            }
        }
    }

    private static long bytes(List<Entry> entries) {
        return entries.stream().mapToLong(entry -> entry.commands().length()).sum();
    }
}

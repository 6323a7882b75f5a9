package dev.platen.cli.internal.data;

import dev.platen.setting.Suggestions;
import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The columns that are wanted from the data. */
public final class Columns {
    /** A message lists no more columns than this, so that it stays readable. */
    private static final int MAX_LISTED = 12;

    private final Map<String, String> names = new LinkedHashMap<>();
    private final List<String> required;

    /**
     * Lists the columns.
     *
     * @param optional those that are used if the data has them
     * @param required those that the user has named
     */
    public Columns(Collection<String> optional, Collection<String> required) {
        this.required = List.copyOf(required);
        optional.forEach(name -> names.put(key(name), name));
        required.forEach(name -> names.put(key(name), name));
    }

    /** What the spellings of a name have in common: {@code Ship To}, {@code ship_to} and {@code SHIPTO} are one. */
    public static String key(String name) {
        String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        StringBuilder key = new StringBuilder(folded.length());
        for (int i = 0; i < folded.length(); i++) {
            char c = folded.charAt(i);
            if (c > ' ' && c != '_' && c != '-') {
                key.append(c);
            }
        }
        return key.toString();
    }

    boolean wants(String key) {
        return names.containsKey(key);
    }

    /** What is wrong with data that has these columns, if anything. */
    Optional<String> complaint(Collection<String> found) {
        List<String> keys = found.stream().map(Columns::key).toList();
        for (String name : required) {
            if (!keys.contains(key(name))) {
                String hint = Suggestions.hint(name, found);
                return Optional.of(
                        "has no column '" + name + "'" + (hint.isEmpty() ? "; its columns are " + list(found) : hint));
            }
        }
        if (keys.stream().noneMatch(this::wants)) {
            String field = names.values().iterator().next();
            return Optional.of("has no column named for a field (" + list(names.values()) + "), only " + list(found)
                    + "; name the columns in a header, or say which fills which, as in --map " + field + "=COLUMN");
        }
        return Optional.empty();
    }

    private static String list(Collection<String> items) {
        List<String> first = items.stream()
                .limit(MAX_LISTED)
                .map(item -> item.length() > 40 ? item.substring(0, 40) + "..." : item)
                .toList();
        return String.join(", ", first) + (items.size() > MAX_LISTED ? " and more" : "");
    }
}

package dev.platen.arrange;

import dev.platen.Paper;
import dev.platen.page.Box;
import dev.platen.setting.SettingValues;
import dev.platen.setting.Suggestions;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a sheet layout as a user types it: a paper, a grid and named values, in any order. */
final class SheetLayoutParser {
    private static final String EXAMPLE = "a4,3x7,left=7.2mm,top=15.1mm,column-gap=2.5mm";
    private static final List<String> KEYS =
            List.of("margin", "left", "top", "right", "bottom", "gap", "column-gap", "row-gap", "start");

    /** Spaces round an equals sign, round the x of a size and before a unit do not part two items. */
    private static final Pattern INNER_SPACE =
            Pattern.compile("\\s+(?==|[x\u00d7]\\s*\\d|(in|mm|cm|pt)\\b)|(?<==|\\d[x\u00d7]|\\d\\s[x\u00d7])\\s+");

    /** Nor does the comma of {@code 1,5mm}. */
    private static final Pattern SEPARATOR = Pattern.compile("[;\\s]+|,(?!\\d+(in|mm|cm|pt)\\b)");

    private static final Pattern GRID = Pattern.compile("\\d+[x\u00d7]\\d+");

    private final Map<String, String> values = new HashMap<>();

    SheetLayoutParser(String text) {
        for (String item : SEPARATOR.split(
                INNER_SPACE.matcher(text.toLowerCase(Locale.ROOT)).replaceAll(""), -1)) {
            int equals = item.indexOf('=');
            if (equals >= 0) {
                put(known(item.substring(0, equals)), item.substring(equals + 1));
            } else if (!item.isEmpty()) {
                put(GRID.matcher(item).matches() ? "the grid" : "the paper", item);
            }
        }
    }

    /** Sheets of labels are nearly always symmetric, so the right margin follows the left and the bottom the top. */
    SheetLayout layout() {
        String paperName = values.get("the paper");
        String grid = values.get("the grid");
        if (paperName == null || grid == null) {
            throw new IllegalArgumentException("a layout needs a paper, and columns by rows, as in " + EXAMPLE);
        }
        Paper paper = Paper.parse(paperName);
        String[] counts = grid.split("\\D", -1);
        Box area = new Box(
                length("left", "margin"),
                length("top", "margin"),
                paper.width() - length("right", "margin", "left"),
                paper.height() - length("bottom", "margin", "top"));
        return new SheetLayout(
                paper,
                SettingValues.count(counts[0]),
                SettingValues.count(counts[1]),
                area,
                length("column-gap", "gap"),
                length("row-gap", "gap"),
                SettingValues.count(values.getOrDefault("start", "1")));
    }

    /** The value of the first of these keys that is given, or 0. */
    private double length(String... keys) {
        for (String key : keys) {
            String value = values.get(key);
            if (value != null) {
                return SettingValues.length(value);
            }
        }
        return 0;
    }

    private void put(String key, String value) {
        String earlier = values.put(key, value);
        if (earlier != null) {
            throw new IllegalArgumentException(
                    "both '" + earlier + "' and '" + value + "' give " + key + "; a layout looks like " + EXAMPLE);
        }
    }

    private static String known(String key) {
        if (!KEYS.contains(key)) {
            throw new IllegalArgumentException(
                    "'" + key + "' is not one of " + String.join(", ", KEYS) + Suggestions.hint(key, KEYS));
        }
        return key;
    }
}

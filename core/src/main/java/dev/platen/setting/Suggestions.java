package dev.platen.setting;

import java.util.Collection;
import java.util.Locale;

/** Finds the name that somebody probably meant. */
public final class Suggestions {
    /** One or two letters are part of too many names to single one out. */
    private static final int MIN_PART_LENGTH = 3;

    private Suggestions() {}

    /** The end of a message, such as {@code ; did you mean --dpi?}, or nothing if no name is near. */
    public static String hint(String typed, Collection<String> names) {
        String wanted = letters(typed);
        String nearest = null;
        // About one letter in three may be wrong. With more, unrelated names would be suggested.
        int least = Math.max(1, (wanted.length() + 1) / 3) + 1;
        for (String name : names) {
            int distance = distance(wanted, letters(name));
            if (distance < least) {
                least = distance;
                nearest = name;
            }
        }
        for (String name : names) {
            if (nearest == null && (isPart(wanted, letters(name)) || isPart(letters(name), wanted))) {
                nearest = name;
            }
        }
        return nearest == null ? "" : "; did you mean " + nearest + "?";
    }

    private static boolean isPart(String part, String whole) {
        return part.length() >= MIN_PART_LENGTH && whole.contains(part);
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").replace(" ", "");
    }

    /** How many letters must be added, dropped, changed or swapped with a neighbour. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}

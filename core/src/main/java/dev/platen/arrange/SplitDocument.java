package dev.platen.arrange;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * One of the documents that pages are split into.
 *
 * @param number counted from 1
 * @param groups what the pattern's groups matched on its first page; none for the pages before the first match
 */
public record SplitDocument(int number, List<String> groups) {
    /** A regular expression for the fields of a name that a document fills: a group's number, or {@code n}. */
    public static final String FIELD = "n|[1-9]\\d?";

    private static final Pattern FIELD_OR_BRACE = Pattern.compile("\\{\\{|\\{(" + FIELD + ")}");

    /** Copies the list of groups. */
    public SplitDocument {
        groups = List.copyOf(groups);
    }

    /** The value of a {@linkplain #FIELD field}, made {@linkplain FileNames#safe safe} for a file name. */
    public String field(String name) {
        if (name.equals("n")) {
            return String.format(Locale.ROOT, "%04d", number);
        }
        int group = Integer.parseInt(name);
        return group > groups.size() ? "unmatched" : FileNames.safe(groups.get(group - 1));
    }

    /** A pattern of names with its fields filled. */
    String fill(String pattern) {
        return FIELD_OR_BRACE
                .matcher(pattern)
                .replaceAll(found -> found.group(1) == null ? "{" : field(found.group(1)));
    }

    /** Whether a pattern of names has a field that a document fills. */
    public static boolean hasField(String pattern) {
        return !fields(pattern).isEmpty();
    }

    /** A pattern that tells documents apart: this one, or if it has no field, this one with a field at its end. */
    public static String withField(String pattern, boolean hasGroups) {
        return pattern + (hasField(pattern) ? "" : hasGroups ? "-{1}" : "-{n}");
    }

    /**
     * Makes sure that the documents of a rule can fill the fields of a pattern.
     *
     * @throws IllegalArgumentException if the rule lacks one of the groups
     */
    public static void checkFields(String pattern, SplitRule rule) {
        for (String name : fields(pattern)) {
            if (!name.equals("n") && Integer.parseInt(name) > rule.groupCount()) {
                throw new IllegalArgumentException("the name has {" + name + "}, but the split pattern '" + rule
                        + "' has no group " + name + "; a group stands in parentheses, and {n} counts the documents");
            }
        }
    }

    private static List<String> fields(String pattern) {
        return FIELD_OR_BRACE
                .matcher(pattern)
                .results()
                .filter(found -> found.group(1) != null)
                .map(found -> found.group(1))
                .toList();
    }
}

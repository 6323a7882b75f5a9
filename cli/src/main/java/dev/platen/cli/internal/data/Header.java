package dev.platen.cli.internal.data;

import dev.platen.cli.internal.shell.FileProblem;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A row that may be the header of a table.
 *
 * @param matches how many of the wanted columns it names
 */
record Header(long number, List<String> names, long matches) {
    /** A title and a few lines of remarks may stand above the header. The search has to end somewhere. */
    static final int MAX_ROWS_ABOVE = 100;

    /** The likeliest is the first row that names the most wanted columns. If none names any, it is the fullest. */
    static final Comparator<Header> LIKELIHOOD = Comparator.comparingLong(Header::matches)
            .thenComparingInt(header -> header.matches() == 0 ? header.filled().size() : 0)
            .thenComparingLong(header -> -header.number())
            .thenComparingInt(header -> header.names().size());

    static Header of(long number, List<String> cells, Columns columns) {
        long matches = cells.stream()
                .map(cell -> Columns.key(cell.replace("\"", "")))
                .filter(columns::wants)
                .distinct()
                .count();
        return new Header(number, cells, matches);
    }

    static boolean isEmpty(List<String> cells) {
        return cells.stream().allMatch(cell -> cell.trim().isEmpty());
    }

    List<String> filled() {
        return names.stream().map(String::strip).filter(name -> !name.isEmpty()).toList();
    }

    /**
     * Where each wanted column is, by its key.
     *
     * @throws FileProblem if a column is missing, or is there twice
     */
    Map<String, Integer> places(String dataName, Columns columns) {
        Optional<String> complaint = columns.complaint(filled());
        if (complaint.isPresent()) {
            throw FileProblem.refused(dataName, complaint.get());
        }
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            String key = Columns.key(names.get(i));
            if (columns.wants(key) && places.put(key, i) != null) {
                throw FileProblem.refused(dataName, "has two columns named '" + names.get(i) + "'; rename one");
            }
        }
        return places;
    }
}

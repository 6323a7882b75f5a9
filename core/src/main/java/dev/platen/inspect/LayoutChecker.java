package dev.platen.inspect;

import dev.platen.DiagnosticCode;
import dev.platen.page.Box;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A job's layout warnings. A fault of a form recurs on every label, so each place is reported once, on its first page. */
final class LayoutChecker {
    /** More warnings of one kind would tell the reader nothing new. */
    private static final int MAX_PER_CODE = 100;

    private record Place(DiagnosticCode code, Box bounds) {}

    private final List<Inspection.LayoutWarning> warnings = new ArrayList<>();
    private final Set<Place> places = new HashSet<>();
    private final Map<DiagnosticCode, Integer> counts = new HashMap<>();

    void check(PageView view) {
        LayoutReport report = (code, where, message) -> {
            if (counts.getOrDefault(code, 0) < MAX_PER_CODE && places.add(new Place(code, where))) {
                counts.merge(code, 1, Integer::sum);
                warnings.add(new Inspection.LayoutWarning(code, view.page.number(), view.turned(where), message));
            }
        };
        Box sheet = view.page.sheet().bounds();
        EdgeCheck.run(view.marks, sheet, report);
        InkMap ink = new InkMap(view.marks, sheet);
        OverlapCheck.run(ink, report);
        BarcodeCheck.run(ink, sheet, report);
    }

    List<Inspection.LayoutWarning> list() {
        return warnings;
    }
}

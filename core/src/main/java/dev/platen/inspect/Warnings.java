package dev.platen.inspect;

import dev.platen.DiagnosticCode;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A job's layout warnings. A fault of a form recurs on every label, so each place is reported once, on its first page. */
final class Warnings {
    private static final int MOST_PER_CODE = 100;
    private static final int LONGEST_QUOTE = 40;

    /** Takes what a check finds on one page. */
    interface Report {
        /** Reports a fault, at a box on the sheet as it is fed. */
        void warn(DiagnosticCode code, Box where, String message);
    }

    private record Place(DiagnosticCode code, Box bounds) {}

    private final List<Inspection.LayoutWarning> warnings = new ArrayList<>();
    private final Set<Place> places = new HashSet<>();
    private final Map<DiagnosticCode, Integer> counts = new HashMap<>();

    /** A mark as a message names it. */
    static String describe(Mark mark) {
        if (mark instanceof Mark.Text text) {
            return "the text " + quote(text.text().strip());
        } else if (mark instanceof Mark.Barcode code) {
            return "the " + code.symbol().symbology().title() + " barcode "
                    + quote(code.symbol().data());
        }
        return mark instanceof Mark.Image ? "a picture" : "a line or shape";
    }

    private static String quote(String text) {
        boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
        return '"' + (cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : text) + '"';
    }

    void check(PageView view) {
        Report report = (code, where, message) -> {
            if (counts.getOrDefault(code, 0) < MOST_PER_CODE && places.add(new Place(code, where))) {
                counts.merge(code, 1, Integer::sum);
                warnings.add(new Inspection.LayoutWarning(code, view.page().number(), view.turned(where), message));
            }
        };
        Box sheet = view.page().sheet().bounds();
        EdgeCheck.run(view.marks(), sheet, report);
        InkMap ink = new InkMap(view.marks(), sheet);
        OverlapCheck.run(ink, report);
        BarcodeCheck.run(ink, sheet, report);
    }

    List<Inspection.LayoutWarning> list() {
        return warnings;
    }
}

package dev.platen.inspect;

import dev.platen.form.FieldDiagnostic;
import dev.platen.inspect.InkMap.Spot;
import dev.platen.internal.text.ShownMark;
import dev.platen.page.Box;
import dev.platen.page.Mark;
import dev.platen.page.Paint;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Finds the values of a filled form that lie over other text, a barcode or a rule, for a dialect's
 * {@link dev.platen.form.Form}. Immutable and thread-safe. It is quick enough for every label of a large run, since
 * glyphs are compared only where the bounds of two marks meet.
 */
public final class FieldOverlaps {
    /** With more pairs of marks than this, it is quicker to map all of the ink than to compare their bounds. */
    private static final long MAX_PAIRS = 250_000;

    private record Bounded(Mark mark, Box bounds) {}

    private final List<Bounded> fixed;

    /** Prepares the check for a form that has these marks on every copy. */
    public FieldOverlaps(List<Mark> fixedMarks) {
        this.fixed = bounded(fixedMarks);
    }

    /**
     * Reports {@link LayoutCode#OVERLAP} once for each field of a copy that collides with something.
     *
     * @param fields the marks of each value, by its field's name and in the space of the fixed marks
     */
    public void check(Map<String, List<Mark>> fields, Consumer<FieldDiagnostic> diagnostics) {
        IdentityHashMap<Mark, String> owners = new IdentityHashMap<>();
        List<Bounded> filled = new ArrayList<>();
        fields.forEach((field, marks) -> {
            for (Bounded value : bounded(marks)) {
                owners.put(value.mark(), field);
                filled.add(value);
            }
        });
        List<Bounded> near = meeting(filled);
        if (near.isEmpty()) {
            return;
        }
        Map<String, String> faults = new LinkedHashMap<>();
        findCollisions(near, (one, other) -> {
            for (List<Mark> pair : List.of(List.of(one, other), List.of(other, one))) {
                String field = owners.get(pair.get(0));
                if (field != null) {
                    faults.putIfAbsent(
                            field,
                            LayoutReport.describe(pair.get(0)) + " overlaps " + LayoutReport.describe(pair.get(1)));
                }
            }
        });
        faults.forEach(
                (field, fault) -> diagnostics.accept(new FieldDiagnostic(field, LayoutCode.OVERLAP.with(fault))));
    }

    /** The marks whose bounds meet those of a filled one, and the filled ones that are met. */
    private List<Bounded> meeting(List<Bounded> filled) {
        List<Bounded> all = new ArrayList<>(fixed);
        all.addAll(filled);
        if ((long) all.size() * filled.size() > MAX_PAIRS) {
            return all;
        }
        boolean[] met = new boolean[all.size()];
        for (int later = fixed.size(); later < all.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                if (meet(all.get(later).bounds(), all.get(earlier).bounds())) {
                    met[later] = true;
                    met[earlier] = true;
                }
            }
        }
        List<Bounded> near = new ArrayList<>();
        for (int i = 0; i < met.length; i++) {
            if (met[i]) {
                near.add(all.get(i));
            }
        }
        return near;
    }

    private static void findCollisions(List<Bounded> near, OverlapCheck.Collisions found) {
        Box area = near.stream().map(Bounded::bounds).reduce(Box.EMPTY, Box::union);
        InkMap ink = new InkMap(
                ShownMark.flatten(near.stream().map(Bounded::mark).toList()),
                new Box(0, 0, area.right(), area.bottom()),
                true);
        // A value is never overstruck on purpose, so one glyph that collides is enough.
        OverlapCheck.find(ink, 1, found);
        for (Spot spot : ink.spots) {
            if (spot.mark() instanceof Mark.Barcode code) {
                Spot over = BarcodeCheck.inkOver(code, spot.order(), ink);
                if (over != null) {
                    found.add(over.mark(), code);
                }
            } else if (spot.mark() instanceof Mark.Fill rule) {
                for (Spot glyph : ink.touching(spot.box())) {
                    if (glyph.mark() instanceof Mark.Text text && crosses(text, rule.bounds())) {
                        found.add(text, rule);
                    }
                }
            }
        }
    }

    /** Whether text runs through a rule, as when it leaves its box. A rule along the text is an underline. */
    private static boolean crosses(Mark.Text text, Box rule) {
        Box ink = text.placement().inverse().bounds(text.bounds());
        Box line = text.placement().inverse().bounds(rule);
        return line.top() <= ink.top()
                && line.bottom() >= ink.bottom()
                && line.left() > ink.left()
                && line.right() < ink.right();
    }

    private static boolean meet(Box one, Box other) {
        return one.left() < other.right()
                && other.left() < one.right()
                && one.top() < other.bottom()
                && other.top() < one.bottom();
    }

    private static List<Bounded> bounded(List<Mark> marks) {
        List<Bounded> kept = new ArrayList<>();
        for (ShownMark shown : ShownMark.flatten(marks)) {
            // The map holds dark ink only, and white text on its black ground hides its neighbours all the same.
            Mark mark = shown.mark() instanceof Mark.Text text
                    ? new Mark.Text(text.font(), text.glyphs(), text.placement(), Paint.BLACK)
                    : shown.mark();
            boolean rule = mark instanceof Mark.Fill fill && fill.paint().equals(Paint.BLACK);
            if (rule || mark instanceof Mark.Text || mark instanceof Mark.Barcode) {
                kept.add(new Bounded(mark, mark.bounds()));
            }
        }
        return kept;
    }
}

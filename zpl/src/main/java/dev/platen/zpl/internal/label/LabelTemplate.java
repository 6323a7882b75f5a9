package dev.platen.zpl.internal.label;

import dev.platen.page.Mark;
import dev.platen.zpl.internal.field.LabelField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A label that is printed many times. Each run of fields that stay the same is painted once and shared by all copies,
 * and the rest are painted for each copy, in their order, which matters to reversed fields. Immutable.
 */
public final class LabelTemplate {
    /** Either a group of fixed marks, or a field that is painted for each copy. */
    private record Part(
            Mark.@Nullable Group fixed, @Nullable LabelField field) {}

    private final List<Part> parts = new ArrayList<>();

    /**
     * Paints what is fixed.
     *
     * @param varies whether a field can differ between copies
     * @param paintFixed gives the marks of any other field
     */
    public LabelTemplate(
            List<LabelField> fields, Predicate<LabelField> varies, Function<LabelField, List<Mark>> paintFixed) {
        // A field that follows the last text needs that text to be painted for each copy too.
        boolean isChained = fields.stream().anyMatch(field -> field.origin().followsText())
                && fields.stream().anyMatch(varies);
        List<Mark> run = new ArrayList<>();
        for (LabelField field : fields) {
            if (isChained || varies.test(field)) {
                endRun(run);
                parts.add(new Part(null, field));
            } else {
                run.addAll(paintFixed.apply(field));
            }
        }
        endRun(run);
    }

    /** The marks of one copy, given a way to paint the fields that vary. */
    public List<Mark> marks(Function<LabelField, List<Mark>> paint) {
        List<Mark> marks = new ArrayList<>();
        for (Part part : parts) {
            if (part.field() != null) {
                marks.addAll(paint.apply(part.field()));
            } else {
                marks.add(part.fixed());
            }
        }
        return marks;
    }

    private void endRun(List<Mark> run) {
        if (!run.isEmpty()) {
            parts.add(new Part(new Mark.Group(run), null));
            run.clear();
        }
    }
}

package dev.platen.pgl.internal.form;

import dev.platen.page.FillRule;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Paint;
import dev.platen.pgl.internal.form.Stamp.Layer;
import dev.platen.pgl.internal.syntax.Line;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import java.util.ArrayList;
import java.util.List;

/** Prints copies of a form. What they have in common is drawn once, as groups that every copy shares. Immutable. */
public final class Press {
    private final Layout layout;
    private final List<Placed> variable = new ArrayList<>();
    private final FixedPart onPage;
    private final FixedPart onSheet;

    /** The marks that lie under the variable ink, and those that lie over it. Each list is one group, or empty. */
    private record FixedPart(List<Mark> under, List<Mark> over) {}

    public Press(Layout layout) {
        this.layout = layout;
        for (Placed element : layout.placed()) {
            if (!element.isFixed()) {
                variable.add(element);
            }
        }
        MarkCollector collector = new MarkCollector(layout.environment().limits());
        List<Mark> over = inverted(fixedMarks(Layer.REVERSE, collector));
        over.addAll(fixedMarks(Layer.TOP, collector));
        onPage = new FixedPart(grouped(fixedMarks(Layer.INK, collector)), grouped(over));
        onSheet = new FixedPart(
                layout.format().onSheet(onPage.under()), layout.format().onSheet(onPage.over()));
    }

    public Layout layout() {
        return layout;
    }

    /** The marks of a copy that has a sheet of the layout's format to itself. */
    public List<Mark> printOnSheet(FormData data, PrintListener listener) {
        return print(data, listener, true);
    }

    /** The marks of a copy, from the form's top left corner. */
    public List<Mark> print(FormData data, PrintListener listener) {
        return print(data, listener, false);
    }

    private List<Mark> print(FormData data, PrintListener listener, boolean placedOnSheet) {
        MarkCollector collector = new MarkCollector(layout.environment().limits());
        List<Mark> ink = new ArrayList<>();
        List<Mark> top = new ArrayList<>();
        for (Placed element : variable) {
            Content.Value value = data.value(element.element().content());
            if (value != null) {
                List<Mark> layer = element.element().stamp().layer() == Layer.INK ? ink : top;
                new Impression(element, value, listener).print(data, collector, layer);
            }
        }
        FixedPart fixed = placedOnSheet ? onSheet : onPage;
        List<Mark> marks = new ArrayList<>(fixed.under());
        marks.addAll(placedOnSheet ? layout.format().onSheet(ink) : ink);
        marks.addAll(fixed.over());
        marks.addAll(placedOnSheet ? layout.format().onSheet(top) : top);
        return marks;
    }

    private List<Mark> fixedMarks(Layer layer, MarkCollector collector) {
        List<Mark> marks = new ArrayList<>();
        for (Placed element : layout.placed()) {
            if (element.isFixed() && element.element().stamp().layer() == layer) {
                for (int copy = 0; copy < element.copies().count(); copy++) {
                    collector.place(element.drawing(), element.x(copy), element.y(copy), marks);
                }
            }
        }
        return marks;
    }

    /** REVERSE areas as one mark, so that they do not turn each other back where they overlap. */
    private static List<Mark> inverted(List<Mark> areas) {
        if (areas.size() < 2) {
            return areas;
        }
        Outline.Builder union = Outline.builder();
        for (Mark area : areas) {
            union.box(area.bounds());
        }
        return new ArrayList<>(List.of(new Mark.Area(union.build(), FillRule.NON_ZERO, Paint.INVERSE)));
    }

    private static List<Mark> grouped(List<Mark> marks) {
        return marks.isEmpty() ? List.of() : List.of(new Mark.Group(marks));
    }

    /** One variable element on one copy of the form. */
    private final class Impression {
        private final Placed placed;
        private final Element element;
        private final Content.Value value;
        private final PrintListener listener;

        Impression(Placed placed, Content.Value value, PrintListener listener) {
            this.placed = placed;
            this.element = placed.element();
            this.value = value;
            this.listener = listener;
        }

        void print(FormData data, MarkCollector collector, List<Mark> layer) {
            DrawContext context = layout.context(listener, value.location());
            int copies = placed.copies().count();
            long firstPrint = data.formsCounted(element.content()) * copies;
            Stamp.Drawing drawing = Stamp.Drawing.EMPTY;
            try {
                for (int copy = 0; copy < copies; copy++) {
                    if (copy == 0 || value.counter() != null) {
                        drawing = draw(fitted(Layout.data(element, value, firstPrint + copy)), context);
                    }
                    if (layout.environment().has(Option.BOUNDARY_CHECK)) {
                        placed.checkFit(copy, drawing, layout.format(), context);
                    }
                    collector.place(drawing, placed.x(copy), placed.y(copy), layer);
                }
            } catch (PglException e) {
                listener.rejected(element, value.location(), e);
            }
        }

        private Stamp.Drawing draw(String data, DrawContext context) throws PglException {
            if (element.stamp() instanceof TagStamp tag) {
                listener.writesTag(tag.detail(), data);
            }
            return data.isEmpty() ? Stamp.Drawing.EMPTY : element.stamp().draw(data, context);
        }

        private String fitted(String data) throws PglException {
            if (!(element.content() instanceof Content.Slot slot) || data.length() <= slot.length()) {
                return data;
            }
            int length = data.codePointCount(0, data.length());
            if (length > slot.length()
                    && !slot.truncates()
                    && !layout.environment().has(Option.TRUNC_DYN_DATA)) {
                throw new PglException(
                        PglCode.FIELD_TOO_LONG,
                        Line.quote(data) + " has " + length + " characters, and " + slot.name() + " takes "
                                + slot.length());
            }
            return data.substring(0, data.offsetByCodePoints(0, Math.min(length, slot.length())));
        }
    }
}

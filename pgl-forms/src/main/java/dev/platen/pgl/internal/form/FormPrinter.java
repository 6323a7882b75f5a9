package dev.platen.pgl.internal.form;

import dev.platen.page.FillRule;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Paint;
import dev.platen.pgl.internal.form.Painter.Layer;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.spi.text.VisualOrder;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;

/** Prints copies of a form. What they have in common is drawn once, as groups that every copy shares. Immutable. */
public final class FormPrinter {
    private final FormLayout layout;
    private final List<PlacedElement> variable = new ArrayList<>();
    private final List<Element> tagElements = new ArrayList<>();
    private final PageFormat largest;
    private final List<Mark> under;
    private final List<Mark> over;
    private final IdentityHashMap<Mark, Mark> groupsOnSheet = new IdentityHashMap<>(2);

    /**
     * One printed copy.
     *
     * @param format the layout's, or a larger one if a side of that is open and the data needs more room
     * @param marks from the form's top left corner
     */
    public record Copy(PageFormat format, List<Mark> marks) {}

    public FormPrinter(FormLayout layout) {
        this.layout = layout;
        this.largest = layout.grownTo(Double.MAX_VALUE, Double.MAX_VALUE);
        for (PlacedElement element : layout.placed()) {
            if (!element.isFixed()) {
                variable.add(element);
            }
            if (element.element().painter() instanceof TagField) {
                tagElements.add(element.element());
            }
        }
        MarkCollector collector = new MarkCollector(layout.environment().limits());
        under = grouped(fixedMarks(Layer.INK, collector));
        List<Mark> reversed = inverted(fixedMarks(Layer.REVERSE, collector));
        reversed.addAll(fixedMarks(Layer.TOP, collector));
        over = grouped(reversed);
    }

    public FormLayout layout() {
        return layout;
    }

    /** The marks that every copy has, from the form's top left corner. */
    public List<Mark> fixedMarks() {
        return Stream.concat(under.stream(), over.stream()).toList();
    }

    public Copy print(FormData data, PrintListener listener) {
        MarkCollector collector = new MarkCollector(layout.environment().limits());
        List<Mark> marks = new ArrayList<>(under);
        List<Mark> top = new ArrayList<>(over);
        Tag tag = new Tag(tagElements, data);
        for (PlacedElement element : variable) {
            Content.Value value = data.value(element.element().content());
            if (value != null) {
                List<Mark> layer = element.element().painter().layer() == Layer.INK ? marks : top;
                int first = layer.size();
                new FieldPrinter(element, value, tag, listener).print(data, collector, layer);
                listener.printed(element.element(), layer.subList(first, layer.size()));
            }
        }
        marks.addAll(top);
        return new Copy(layout.grownTo(collector.right(), collector.bottom()), marks);
    }

    /** The marks of a copy as they lie on its sheet. The shared groups stay shared even if the sheet is turned. */
    @SuppressWarnings("ReferenceEquality") // A format that has not grown is the layout's own.
    public List<Mark> onSheet(Copy copy) {
        List<Mark> marks = new ArrayList<>(copy.marks().size());
        for (Mark mark : copy.marks()) {
            Mark group = copy.format() == layout.format() ? groupsOnSheet.get(mark) : null;
            marks.add(group != null ? group : copy.format().onSheet(mark));
        }
        return marks;
    }

    private List<Mark> fixedMarks(Layer layer, MarkCollector collector) {
        List<Mark> marks = new ArrayList<>();
        for (PlacedElement element : layout.placed()) {
            if (element.isFixed() && element.element().painter().layer() == layer) {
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

    private List<Mark> grouped(List<Mark> marks) {
        if (marks.isEmpty()) {
            return List.of();
        }
        Mark group = new Mark.Group(marks);
        groupsOnSheet.put(group, layout.format().onSheet(group));
        return List.of(group);
    }

    /** One variable element on one copy of the form. */
    private final class FieldPrinter {
        private final PlacedElement placed;
        private final Element element;
        private final Content.Value value;
        private final Tag tag;
        private final PrintListener listener;

        FieldPrinter(PlacedElement placed, Content.Value value, Tag tag, PrintListener listener) {
            this.placed = placed;
            this.element = placed.element();
            this.value = value;
            this.tag = tag;
            this.listener = listener;
        }

        void print(FormData data, MarkCollector collector, List<Mark> layer) {
            DrawContext context = layout.context(listener.reporterFor(element), value.location());
            int copies = placed.copies().count();
            long firstPrint = data.formsCounted(element.content()) * copies;
            Painter.Drawing drawing = Painter.Drawing.EMPTY;
            // The layout has checked the edges for a fixed field that counts, whose length stays the same.
            boolean isUnchecked = element.content() instanceof Content.Slot || element.readsTag();
            boolean cut = false;
            try {
                for (int copy = 0; copy < copies; copy++) {
                    if (copy == 0 || value.counter() != null) {
                        drawing = draw(data(firstPrint + copy, context), context);
                    }
                    if (layout.environment().has(PanelOption.BOUNDARY_CHECK)) {
                        placed.checkFit(copy, drawing, largest);
                    }
                    cut = cut || (isUnchecked && placed.reportIfCut(copy, drawing, largest, context));
                    collector.place(drawing, placed.x(copy), placed.y(copy), layer);
                }
            } catch (PglException e) {
                listener.rejected(element, value.location(), e);
            }
        }

        private Painter.Drawing draw(String data, DrawContext context) {
            if (element.painter() instanceof TagField painter) {
                listener.writesTag(painter.detail(), data);
            }
            return data.isEmpty() ? Painter.Drawing.EMPTY : element.painter().draw(data, context);
        }

        private String data(long print, DrawContext context) {
            String given = value.origin() == Content.Origin.TAG
                    ? tag.field(value.bytes())
                    : FormLayout.data(element, value, print);
            String data = tag.expand(fitted(given, context), element.tagMarker());
            return value.origin() == Content.Origin.CALLER && element.kind() == ElementKind.ALPHA
                    ? VisualOrder.of(data)
                    : data;
        }

        private String fitted(String data, DrawContext context) {
            if (!(element.content() instanceof Content.Slot slot) || data.length() <= slot.length()) {
                return data;
            }
            int length = data.codePointCount(0, data.length());
            if (length <= slot.length()) {
                return data;
            }
            String fault =
                    Quote.of(data) + " has " + length + " characters, and " + slot.name() + " takes " + slot.length();
            if (!slot.truncates() && !layout.environment().has(PanelOption.TRUNC_DYN_DATA)) {
                throw new PglException(PglCode.FIELD_TOO_LONG, fault);
            }
            int end = data.offsetByCodePoints(0, slot.length());
            if (!data.substring(end).isBlank()) {
                context.warn(PglCode.TRUNCATED, fault + "; " + Quote.of(data.substring(end)) + " is cut off");
            }
            return data.substring(0, end);
        }
    }
}

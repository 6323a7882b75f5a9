package dev.platen.pgl.internal.form;

import dev.platen.device.Device;
import dev.platen.page.FillRule;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Paint;
import dev.platen.pgl.internal.form.Painter.Layer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;

/** Prints copies of a form. What they have in common is captured once, as groups that every copy shares. Immutable. */
public final class FormPrinter {
    public final FormLayout layout;
    private final List<PlacedElement> variableInk = new ArrayList<>();
    private final List<PlacedElement> variableTop = new ArrayList<>();
    private final List<Element> tagElements = new ArrayList<>();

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

        for (PlacedElement element : layout.placed) {
            if (!element.isFixed()) {
                boolean isInk = element.element().painter().layer() == Layer.INK;
                (isInk ? variableInk : variableTop).add(element);
            }
            if (element.element().painter() instanceof TagField) {
                tagElements.add(element.element());
            }
        }
        Device device = layout.environment.newDevice();
        under = grouped(capture(Layer.INK, device));
        List<Mark> upper = new ArrayList<>(inverted(capture(Layer.REVERSE, device)));
        upper.addAll(capture(Layer.TOP, device));
        over = grouped(upper);
    }

    /** The marks that every copy has, from the form's top left corner. */
    public List<Mark> fixedMarks() {
        return Stream.concat(under.stream(), over.stream()).toList();
    }

    public Copy print(FormData data, PrintListener listener) {
        Device device = layout.environment.newDevice();
        CopyPrinter copy = new CopyPrinter(layout, device, data, new Tag(tagElements, data), listener);
        under.forEach(device::add);
        copy.print(variableInk);
        over.forEach(device::add);
        copy.print(variableTop);
        return new Copy(copy.format(), device.takeMarks());
    }

    /** The marks of a copy as they lie on its sheet. The shared groups stay shared even if the sheet is turned. */
    @SuppressWarnings("ReferenceEquality") // A format that has not grown is the layout's own.
    public List<Mark> onSheet(Copy copy) {
        List<Mark> marks = new ArrayList<>(copy.marks().size());
        for (Mark mark : copy.marks()) {
            Mark group = copy.format() == layout.format ? groupsOnSheet.get(mark) : null;
            marks.add(group != null ? group : copy.format().onSheet(mark));
        }
        return marks;
    }

    /** The fixed elements of one layer, with their duplicates. */
    private List<Mark> capture(Layer layer, Device device) {
        device.beginCapture();
        for (PlacedElement element : layout.placed) {
            if (element.isFixed() && element.element().painter().layer() == layer) {
                for (int copy = 0; copy < element.copies().count(); copy++) {
                    element.drawing(copy).addTo(device);
                }
            }
        }
        return device.endCapture();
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
        return List.of(new Mark.Area(union.build(), FillRule.NON_ZERO, Paint.INVERSE));
    }

    private List<Mark> grouped(List<Mark> marks) {
        if (marks.isEmpty()) {
            return List.of();
        }
        Mark group = new Mark.Group(marks);
        groupsOnSheet.put(group, layout.format.onSheet(group));
        return List.of(group);
    }
}

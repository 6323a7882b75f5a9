package dev.platen.pgl.internal.form;

import dev.platen.device.Device;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Quote;
import dev.platen.spi.text.VisualOrder;
import java.util.List;

/** Draws the elements whose data changes from copy to copy, for one copy of a form. */
final class CopyPrinter {
    private final FormLayout layout;
    private final Device device;
    private final FormData formData;
    private final Tag tag;
    private final PrintListener listener;
    private final PageFormat largest;
    private double right;
    private double bottom;

    CopyPrinter(FormLayout layout, Device device, FormData formData, Tag tag, PrintListener listener) {
        this.layout = layout;
        this.device = device;
        this.formData = formData;
        this.tag = tag;
        this.listener = listener;
        this.largest = layout.largestFormat;
    }

    /** The format that holds all that has been drawn. */
    PageFormat format() {
        return layout.grownTo(right, bottom);
    }

    void print(List<PlacedElement> elements) {
        for (PlacedElement placed : elements) {
            Content.Value value = formData.value(placed.element().content());
            if (value != null) {
                try {
                    print(placed, value);
                } catch (PglException e) {
                    listener.rejected(placed.element(), value.location(), e);
                }
            }
        }
    }

    private void print(PlacedElement placed, Content.Value value) {
        Element element = placed.element();
        DrawContext context = layout.context(device, listener.reporterFor(element), value.location());
        int copies = placed.copies().count();
        long firstPrint = formData.formsCounted(element.content()) * copies;
        Drawing original = Drawing.EMPTY;
        // The layout has checked the edges for a fixed field that counts, whose length stays the same.
        boolean checksEdges = element.content() instanceof Content.Slot || element.readsTag();
        for (int copy = 0; copy < copies; copy++) {
            if (copy == 0 || value.counter() != null) {
                device.cursor().moveTo(placed.x(copy), placed.y(copy));
                original = draw(element, data(element, value, firstPrint + copy, context), context);
            }
            Drawing drawing = original.movedTo(placed.x(copy), placed.y(copy));
            if (layout.environment.has(PanelOption.BOUNDARY_CHECK)) {
                placed.checkFit(drawing, largest);
            }
            checksEdges = checksEdges && !placed.reportIfCut(drawing, largest, context.reporter(), value.location());
            drawing.addTo(device);
            listener.printed(element, drawing.marks());
            right = Math.max(right, drawing.extent().right());
            bottom = Math.max(bottom, drawing.extent().bottom());
        }
    }

    private Drawing draw(Element element, String data, DrawContext context) {
        if (element.painter() instanceof TagField field) {
            listener.writesTag(field.detail(), data);
        }
        return data.isEmpty() ? Drawing.EMPTY : element.painter().draw(data, context);
    }

    private String data(Element element, Content.Value value, long print, DrawContext context) {
        String given = value.origin() == Content.Origin.TAG
                ? tag.field(value.bytes())
                : FormLayout.data(element, value, print);
        String data = tag.expand(fitted(element, given, context), element.tagMarker());
        return value.origin() == Content.Origin.CALLER && element.kind() == ElementKind.ALPHA
                ? VisualOrder.of(data)
                : data;
    }

    /** The data, cut to the length of its field if that is allowed. */
    private String fitted(Element element, String data, DrawContext context) {
        if (!(element.content() instanceof Content.Slot slot) || data.length() <= slot.length()) {
            return data;
        }
        int length = data.codePointCount(0, data.length());
        if (length <= slot.length()) {
            return data;
        }
        String fault =
                Quote.of(data) + " has " + length + " characters, and " + slot.name() + " takes " + slot.length();
        if (!slot.truncates() && !layout.environment.has(PanelOption.TRUNC_DYN_DATA)) {
            throw new PglException(PglCode.FIELD_TOO_LONG, fault);
        }
        int end = data.offsetByCodePoints(0, slot.length());
        if (!data.substring(end).isBlank()) {
            context.reporter()
                    .report(
                            PglCode.TRUNCATED,
                            context.location(),
                            fault + "; " + Quote.of(data.substring(end)) + " is cut off");
        }
        return data.substring(0, end);
    }
}

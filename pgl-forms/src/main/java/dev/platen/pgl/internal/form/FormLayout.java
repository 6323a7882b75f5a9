package dev.platen.pgl.internal.form;

import dev.platen.Limit;
import dev.platen.device.Device;
import dev.platen.page.Box;
import dev.platen.page.Marks;
import dev.platen.page.Rotation;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Reporter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A form fitted to a printer: the size of its page, and the elements that lie on it. Immutable. */
public final class FormLayout {
    public final FormDefinition form;
    public final Environment environment;
    public final PageFormat format;
    final List<PlacedElement> placed = new ArrayList<>();
    private final Set<String> shownFields = new HashSet<>();

    /** The largest that the page of a copy can become. */
    final PageFormat largestFormat;

    /** The bytes that the marks of a copy take in memory, roughly. */
    public final long size;

    /** The direction in which all of the form's text runs, or upright if there is no one direction. */
    public final Rotation textDirection;

    /** Lays a form out, and reports the elements that are left out. */
    public FormLayout(FormDefinition form, Environment environment, Reporter reporter) {
        this.form = form;
        this.environment = environment;

        List<PlacedElement> drawn = new ArrayList<>();
        size = draw(drawn, reporter);
        Box reach = Box.EMPTY;
        for (PlacedElement element : drawn) {
            reach = reach.union(element.reach());
        }
        format = PageFormat.ofForm(form, environment, reach.right(), reach.bottom());
        largestFormat = grownTo(Double.MAX_VALUE, Double.MAX_VALUE);
        boolean numbered = false;
        for (PlacedElement element : drawn) {
            PlacedElement fitted = environment.has(PanelOption.BOUNDARY_CHECK) ? fit(element, reporter) : element;
            if (fitted != null) {
                placed.add(fitted.raisedOnto(format));
                reportIfCut(placed.get(placed.size() - 1), reporter);
                if (element.element().content() instanceof Content.Slot slot) {
                    shownFields.add(slot.name());
                }
                numbered |= element.element().kind() == ElementKind.PAGE;
            }
        }
        if (!numbered) {
            placed.add(new PlacedElement(form.pageNumberHome(), Drawing.EMPTY, Duplication.SINGLE));
        }

        textDirection = commonDirection();
    }

    /** The format, or a larger one as far as its sides are open. The room of a dynamic field is only an estimate. */
    PageFormat grownTo(double right, double bottom) {
        PageFormat wide = format.widened(right);
        return form.lengthRule() == FormDefinition.LengthRule.CONTENT && bottom > wide.length()
                ? wide.withLength(bottom)
                : wide;
    }

    /** Whether a dynamic field has a place on the form, which it lacks if it starts outside it. */
    public boolean shows(String field) {
        return shownFields.contains(field);
    }

    DrawContext context(Device device, Reporter reporter, Location location) {
        return new DrawContext(environment, device, FormDefinition.printerDot(form.resolution()), reporter, location);
    }

    /** The data of one print of a value, counted from 0. */
    static String data(Element element, Content.Value value, long print) {
        String data = element.painter().decode(value.bytes(), value.encoding());
        Counter counter = value.counter();
        if (counter == null) {
            return data;
        }
        String counted = counter.value(data, print);
        // A short start value is padded to its mask, but a barcode does not encode the padding.
        return element.kind() == ElementKind.BARCODE ? counted.stripLeading() : counted;
    }

    /**
     * Draws the fixed elements and measures the others. Returns the bytes that their marks take, with all duplicates.
     */
    private long draw(List<PlacedElement> drawn, Reporter reporter) {
        Device device = environment.newDevice();
        long marks = 0;
        long bytes = 0;
        boolean sizeIsSettled =
                environment.stock().across().exact() && form.lengthRule() == FormDefinition.LengthRule.STATED;

        for (Element element : form.elements()) {
            Drawing drawing;
            if (element.content() instanceof Content.Value value && !element.readsTag()) {
                try {
                    device.cursor()
                            .moveTo(element.position().x(), element.position().y());
                    drawing = element.painter()
                            .draw(data(element, value, 0), context(device, reporter, value.location()));
                } catch (PglException e) {
                    e.reportTo(reporter, value.location(), "it is left out");
                    continue;
                }
            } else if (element.content() instanceof Content.Slot slot && !sizeIsSettled) {
                drawing = new Drawing(0, 0, List.of(), element.painter().greatestExtent(slot.length()));
            } else {
                drawing = Drawing.EMPTY;
            }
            marks += (long) Math.max(1, drawing.marks().size())
                    * element.copies().count();
            bytes += Marks.heapBytes(drawing.marks()) * element.copies().count();
            environment.limits().check(Limit.MARKS_PER_PAGE, marks);
            environment.limits().check(Limit.PAGE_MEMORY, bytes);
            drawn.add(new PlacedElement(element, drawing, element.copies()));
        }
        return bytes;
    }

    /** The element with those of its copies that lie on the form, or null if the original does not. */
    private @Nullable PlacedElement fit(PlacedElement element, Reporter reporter) {
        Duplication all = element.copies();
        int across = 0;
        int down = 0;
        PglException fault = null;
        try {
            for (; across < all.across(); across++) {
                element.checkFit(element.drawing(across), format);
            }
        } catch (PglException e) {
            fault = e;
        }
        try {
            for (down = 1; across > 0 && down < all.down(); down++) {
                element.checkFit(element.drawing(down * all.across()), format);
            }
        } catch (PglException e) {
            fault = e;
        }
        if (fault == null) {
            return element;
        }
        fault.reportTo(
                reporter,
                element.element().location(),
                across > 0 ? "the copies from there on are left out" : remedy(element));
        Duplication fewer = new Duplication(across, all.stepX(), down, all.stepY());
        return across > 0 ? new PlacedElement(element.element(), element.drawing(), fewer) : null;
    }

    /** The first and the last copy lie furthest out. */
    private void reportIfCut(PlacedElement element, Reporter reporter) {
        Location location = element.element().location();
        int last = element.copies().count() - 1;
        if (!element.reportIfCut(element.drawing(0), format, reporter, location) && last > 0) {
            element.reportIfCut(element.drawing(last), format, reporter, location);
        }
    }

    private static String remedy(PlacedElement element) {
        return element.element().kind() == ElementKind.PAGE
                ? "the number goes to the top left corner"
                : "it is left out";
    }

    private Rotation commonDirection() {
        Set<Rotation> directions = EnumSet.noneOf(Rotation.class);
        for (PlacedElement element : placed) {
            if (element.element().kind() == ElementKind.ALPHA
                    && element.element().painter() instanceof TextPainter text) {
                directions.add(text.direction());
            }
        }
        return directions.size() == 1 ? directions.iterator().next() : Rotation.NONE;
    }
}

package dev.platen.pgl.internal.form;

import dev.platen.page.Box;
import dev.platen.page.Units;
import dev.platen.pgl.internal.syntax.Location;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import dev.platen.pgl.internal.syntax.Reporter;
import java.util.Locale;

/**
 * An element on a page of a known size.
 *
 * @param drawing its marks if they are the same on every copy; else only the room that it may need
 * @param copies those of its duplicates that lie on the form
 */
record PlacedElement(Element element, Drawing drawing, Duplication copies) {
    /** Whether every printed copy shows the element alike. */
    boolean isFixed() {
        return element.content() instanceof Content.Value value
                && value.counter() == null
                && !element.readsTag()
                && element.kind() != ElementKind.RFWTAG;
    }

    double x(int copy) {
        return element.position().x() + copies.x(copy);
    }

    double y(int copy) {
        return element.position().y() + copies.y(copy);
    }

    /** The drawing at the place of one copy. */
    Drawing drawing(int copy) {
        return drawing.movedTo(x(copy), y(copy));
    }

    /** How far right and down the last copy reaches, its starting point included. */
    Box reach() {
        int last = copies.count() - 1;
        Position start = element.position();
        Box extent = drawing(last).extent();
        return new Box(
                0,
                0,
                Math.max(extent.right(), x(last) + 2 * start.dotWidth()),
                Math.max(extent.bottom(), y(last) + 2 * start.dotHeight()));
    }

    /**
     * Text may start on the last dot rows of a form, where its baseline would lie past the end. It stands on the end.
     */
    PlacedElement raisedOnto(PageFormat format) {
        if (!(element.painter() instanceof TextPainter text) || copies.down() > 1 || y(0) >= format.length()) {
            return this;
        }
        double overrun = y(0) + text.baseline() - format.length();
        return overrun > 0 ? new PlacedElement(element.movedDown(-overrun), drawing, copies) : this;
    }

    /** Throws if a drawing starts outside the form, or its painter finds no room for it. */
    void checkFit(Drawing drawn, PageFormat format) {
        if (format.length() - drawn.y() < element.position().dotHeight() + PageFormat.ROUNDING) {
            throw outside(element.kind().outsideError(true), "row", drawn.y(), "long", format.length());
        } else if (format.usableWidth() - drawn.x() < element.position().dotWidth() + PageFormat.ROUNDING) {
            throw outside(element.kind().outsideError(false), "column", drawn.x(), "wide", format.usableWidth());
        }
        element.painter().checkFit(drawn, format.usableWidth(), format.length());
    }

    /** Reports a drawing that an edge of the page cuts, and tells whether one does. */
    boolean reportIfCut(Drawing drawn, PageFormat format, Reporter reporter, Location location) {
        Edge edge = drawn.marks().isEmpty() ? null : element.painter().cutAt(drawn, format.printable());
        if (edge != null) {
            format.reportCut(edge, element.painter().describe(drawn), reporter, location);
        }
        return edge != null;
    }

    private PglException outside(int printerError, String axis, double start, String adjective, double size) {
        return new PglException(
                PglCode.OFF_FORM,
                printerError,
                String.format(
                        Locale.ROOT,
                        "%s's starting %s, at %.2f in, lies outside a form that is %.2f in %s",
                        element.kind(),
                        axis,
                        start / Units.INCH,
                        size / Units.INCH,
                        adjective));
    }
}

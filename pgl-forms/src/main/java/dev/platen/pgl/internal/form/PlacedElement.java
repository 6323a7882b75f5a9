package dev.platen.pgl.internal.form;

import dev.platen.page.Box;
import dev.platen.page.Transform;
import dev.platen.page.Units;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import java.util.Locale;

/**
 * An element on a page of a known size.
 *
 * @param drawing its marks if they are the same on every copy; else only the room that it may need
 * @param copies those of its duplicates that lie on the form
 */
record PlacedElement(Element element, Painter.Drawing drawing, Duplication copies) {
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

    /** How far right and down the last copy reaches, its starting point included. */
    Box reach() {
        int last = copies.count() - 1;
        Position start = element.position();
        return new Box(
                0,
                0,
                x(last) + Math.max(drawing.extent().right(), 2 * start.dotWidth()),
                y(last) + Math.max(drawing.extent().bottom(), 2 * start.dotHeight()));
    }

    PlacedElement with(Duplication fewer) {
        return new PlacedElement(element, drawing, fewer);
    }

    /** Text may start on the last dot rows of a form, where its baseline would lie past the end. It stands on the end. */
    PlacedElement raisedOnto(PageFormat format) {
        if (!(element.painter() instanceof TextPainter text) || copies.down() > 1 || y(0) >= format.length()) {
            return this;
        }
        double overrun = y(0) + text.baseline() - format.length();
        return overrun > 0 ? new PlacedElement(element.movedDown(-overrun), drawing, copies) : this;
    }

    /** Objects if a copy starts outside the form, or its stamp finds no room there. */
    void checkFit(int copy, Painter.Drawing drawn, PageFormat format) {
        double right = format.usableWidth() - x(copy);
        double bottom = format.length() - y(copy);
        if (bottom < element.position().dotHeight() + 1) {
            throw outside(element.kind().rowError(), "row", y(copy), "long", format.length());
        } else if (right < element.position().dotWidth() + 1) {
            throw outside(element.kind().columnError(), "column", x(copy), "wide", format.usableWidth());
        }
        element.painter().checkFit(drawn, right, bottom);
    }

    /** Reports a copy that an edge of the page cuts, and tells whether one does. */
    boolean reportIfCut(int copy, Painter.Drawing drawn, PageFormat format, DrawContext context) {
        Box page = Transform.translation(-x(copy), -y(copy)).bounds(format.printable());
        Edge edge = drawn.marks().isEmpty() ? null : element.painter().cutAt(drawn, page);
        if (edge != null) {
            format.reportCut(edge, element.painter().describe(drawn), context.reporter(), context.location());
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

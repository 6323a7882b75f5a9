package dev.platen.pgl.internal.form;

import dev.platen.page.Mark;
import dev.platen.page.Marks;
import dev.platen.pgl.internal.syntax.PglCode;
import dev.platen.pgl.internal.syntax.PglException;
import java.util.List;

/**
 * A rule, box or other shape.
 *
 * @param endX the distance from its starting to its ending column, which must lie on the form
 * @param endY the same for its ending row
 */
public record ShapePainter(ElementKind kind, List<Mark> marks, double endX, double endY) implements Painter {
    private static final int BOX_EC_OUTSIDE = 22;
    private static final int BOX_ER_OUTSIDE = 23;

    @Override
    public Layer layer() {
        return kind == ElementKind.REVERSE ? Layer.REVERSE : Layer.INK;
    }

    @Override
    public Drawing draw(String data, DrawContext context) {
        return context.atCursor(marks, Marks.bounds(marks));
    }

    @Override
    public void checkFit(Drawing drawing, double right, double bottom) {
        if (drawing.x() + endX > right + PageFormat.SLACK) {
            throw outside(BOX_EC_OUTSIDE, "column lies past the right edge");
        } else if (drawing.y() + endY > bottom + PageFormat.SLACK) {
            throw outside(BOX_ER_OUTSIDE, "row lies past the end");
        }
    }

    @Override
    public String describe(Drawing drawing) {
        return kind.name();
    }

    private PglException outside(int boxError, String how) {
        int number = kind == ElementKind.BOX ? boxError : PglException.UNNUMBERED;
        return new PglException(PglCode.OFF_FORM, number, kind + "'s ending " + how + " of the form");
    }
}

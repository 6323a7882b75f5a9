package dev.platen.pcl.internal.state;

import dev.platen.page.Box;
import dev.platen.page.Rotation;
import dev.platen.page.Transform;

/**
 * The area that the cursor can reach, and the coordinates that it has there (chapters 2 and 5).
 *
 * @param orientation the turn from upright on the sheet; landscape is counter-clockwise
 * @param area on the paper as it is seen in that orientation
 * @param direction the further turn of the print direction
 */
public record LogicalPage(PageSize size, Rotation orientation, Box area, Rotation direction) {
    /** The usual logical page: the paper's full length, and its width less the insets. */
    public static LogicalPage of(PageSize size, Rotation orientation) {
        Box area = orientation.swapsAxes()
                ? new Box(size.landscapeInset(), 0, size.height() - size.landscapeInset(), size.width())
                : new Box(size.portraitInset(), 0, size.width() - size.portraitInset(), size.height());
        return new LogicalPage(size, orientation, area, Rotation.NONE);
    }

    public LogicalPage withDirection(Rotation turn) {
        return new LogicalPage(size, orientation, area, turn);
    }

    /** The usual logical page on paper that is as wide as this and has another length, as the text reads. */
    public LogicalPage withPaperLength(double length) {
        boolean landscape = orientation.swapsAxes();
        PageSize paper = new PageSize(
                landscape ? length : size.width(),
                landscape ? size.height() : length,
                size.portraitInset(),
                size.landscapeInset());
        return of(paper, orientation);
    }

    /** Along the print direction. */
    public double width() {
        return direction.swapsAxes() ? area.height() : area.width();
    }

    public double height() {
        return direction.swapsAxes() ? area.width() : area.height();
    }

    /** From cursor coordinates to those of print direction 0. */
    public Transform toUnturned() {
        return direction.ofBox(width(), height());
    }

    /** From cursor coordinates to the sheet, before registration. */
    public Transform toSheet() {
        boolean landscape = orientation.swapsAxes();
        return toUnturned()
                .moved(area.left(), area.top())
                .then(orientation.ofBox(
                        landscape ? size.height() : size.width(), landscape ? size.width() : size.height()));
    }
}

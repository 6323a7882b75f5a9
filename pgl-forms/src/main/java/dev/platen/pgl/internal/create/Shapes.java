package dev.platen.pgl.internal.create;

import dev.platen.page.Box;
import dev.platen.page.FillRule;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Paint;
import java.util.ArrayList;
import java.util.List;

/** The geometry of shapes, in page units from their top left corner. */
final class Shapes {
    /** A line that is flatter than this would almost vanish if its thickness grew to the right. */
    private static final int FLAT_RUN_PER_RISE = 4;

    private Shapes() {}

    static Mark fill(double left, double top, double width, double height) {
        return new Mark.Fill(Box.sized(left, top, width, height), Paint.BLACK);
    }

    /** A band from the origin to a point. Its thickness grows rightward, or downward if the line is nearly flat. */
    static Mark diagonal(double x, double y, double rightward, double downward) {
        boolean flat = Math.abs(y) * FLAT_RUN_PER_RISE < Math.abs(x);
        double dx = flat ? 0 : rightward;
        double dy = flat ? downward : 0;
        Outline band = Outline.builder()
                .moveTo(0, 0)
                .lineTo(dx, dy)
                .lineTo(x + dx, y + dy)
                .lineTo(x, y)
                .close()
                .build();
        return new Mark.Area(band, FillRule.NON_ZERO, Paint.BLACK);
    }

    /**
     * A rectangular frame, by its outer size.
     *
     * @param side the thickness of its left and right
     * @param edge the thickness of its top and bottom
     */
    record Frame(double width, double height, double side, double edge) {
        List<Mark> sides() {
            return List.of(
                    fill(0, 0, width, edge),
                    fill(0, height - edge, width, edge),
                    fill(0, 0, side, height),
                    fill(width - side, 0, side, height));
        }

        /** Its four corners, with arms measured from the outside. */
        List<Mark> corners(double horizontalArm, double verticalArm) {
            double across = Math.min(width, horizontalArm);
            double down = Math.min(height, verticalArm);
            List<Mark> arms = new ArrayList<>();
            for (int corner = 0; corner < 4; corner++) {
                boolean right = corner % 2 == 1;
                boolean bottom = corner >= 2;
                arms.add(fill(right ? width - across : 0, bottom ? height - edge : 0, across, edge));
                arms.add(fill(right ? width - side : 0, bottom ? height - down : 0, side, down));
            }
            return arms;
        }

        List<Mark> rounded(double radiusX, double radiusY) {
            Outline.Builder ring = Outline.builder().roundedBox(new Box(0, 0, width, height), radiusX, radiusY);
            Box hole = new Box(side, edge, width - side, height - edge);
            if (!hole.isEmpty()) {
                ring.roundedBox(hole, Math.max(0, radiusX - side), Math.max(0, radiusY - edge));
            }
            return List.of(new Mark.Area(ring.build(), FillRule.EVEN_ODD, Paint.BLACK));
        }
    }
}

package dev.platen.zpl.internal.graphic;

import dev.platen.page.Box;
import dev.platen.page.FillRule;
import dev.platen.page.Mark;
import dev.platen.page.Outline;
import dev.platen.page.Paint;
import java.util.List;
import java.util.function.Function;

/** The geometry of a shape, in page units. No two of its marks overlap, since a reversed field would show that. */
sealed interface Figure {
    List<Mark> marks(Box outer, double border, Paint paint);

    /** A box with square corners, or a line. */
    record Rectangle() implements Figure {
        @Override
        public List<Mark> marks(Box outer, double border, Paint paint) {
            Box inner = outer.grown(-border);
            if (isFilled(inner)) {
                return List.of(new Mark.Fill(outer, paint));
            }
            return List.of(
                    new Mark.Fill(new Box(outer.left(), outer.top(), outer.right(), inner.top()), paint),
                    new Mark.Fill(new Box(outer.left(), inner.top(), inner.left(), inner.bottom()), paint),
                    new Mark.Fill(new Box(inner.right(), inner.top(), outer.right(), inner.bottom()), paint),
                    new Mark.Fill(new Box(outer.left(), inner.bottom(), outer.right(), outer.bottom()), paint));
        }
    }

    /** A box whose corners, inside and outside, have a radius of this share of half the shorter side. */
    record RoundedBox(double rounding) implements Figure {
        @Override
        public List<Mark> marks(Box outer, double border, Paint paint) {
            return ring(outer, border, paint, box -> {
                double radius = rounding * Math.min(box.width(), box.height()) / 2;
                return rounded(box, radius, radius);
            });
        }
    }

    /** An ellipse or a circle. */
    record Ellipse() implements Figure {
        @Override
        public List<Mark> marks(Box outer, double border, Paint paint) {
            return ring(outer, border, paint, box -> rounded(box, box.width() / 2, box.height() / 2));
        }
    }

    /** A line from corner to corner. Its thickness is measured along the rows, and lies to the right of it. */
    record Diagonal(boolean leansRight) implements Figure {
        @Override
        public List<Mark> marks(Box outer, double border, Paint paint) {
            double topX = leansRight ? outer.right() : outer.left();
            double bottomX = leansRight ? outer.left() : outer.right();
            Outline outline = Outline.builder()
                    .moveTo(topX, outer.top())
                    .lineTo(topX + border, outer.top())
                    .lineTo(bottomX + border, outer.bottom())
                    .lineTo(bottomX, outer.bottom())
                    .close()
                    .build();
            return List.of(new Mark.Area(outline, FillRule.EVEN_ODD, paint));
        }
    }

    /** Sizes are whole dots, so less than a page unit is what rounding has left of nothing. */
    private static boolean isFilled(Box inner) {
        return Math.min(inner.width(), inner.height()) < 1;
    }

    private static List<Mark> ring(Box outer, double border, Paint paint, Function<Box, Outline> edge) {
        Box inner = outer.grown(-border);
        Outline outline = Outline.builder()
                .append(edge.apply(outer))
                .append(isFilled(inner) ? Outline.EMPTY : edge.apply(inner))
                .build();
        return List.of(new Mark.Area(outline, FillRule.EVEN_ODD, paint));
    }

    private static Outline rounded(Box box, double radiusX, double radiusY) {
        return Outline.builder().roundedBox(box, radiusX, radiusY).build();
    }
}

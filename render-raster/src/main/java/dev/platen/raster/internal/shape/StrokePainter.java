package dev.platen.raster.internal.shape;

import dev.platen.page.Outline;
import dev.platen.page.Pen;
import dev.platen.page.Transform;
import dev.platen.raster.internal.surface.PixelBox;
import dev.platen.raster.internal.surface.Surface;

/**
 * Draws lines. Each piece of a stroke is convex and so is one span on each row, which needs no edge table and no
 * sorting. A pixel may be painted more than once.
 */
public final class StrokePainter {
    private final Polylines path = new Polylines();

    /** The whole pixels that a line of this width gets, so that it is equally thick wherever it falls. */
    public static double wholeWidth(double pixels) {
        return Math.max(1, PixelBox.snap(pixels));
    }

    /** Strokes an outline with a pen whose width is in pixels. */
    public void stroke(Outline outline, Transform toPixels, Pen pen, Surface target) {
        path.flatten(outline, toPixels, ScanConverter.FLATNESS);
        target.budget().spend(path.steps());
        new Stroker(new Spans(target, target.clip()), pen, 1).stroke(path);
    }

    private record Spans(Surface target, PixelBox clip) implements Stroker.Pieces {
        /** Below this, the slope of a bar's sides or ends cannot be computed, and cannot be seen either. */
        private static final double MIN_SLOPE = 1e-9;

        /** A disc smaller than this can miss the centre of every pixel. */
        private static final double MIN_RADIUS = 0.71;

        @Override
        public void bar(double x, double y, double dx, double dy, double length, double half) {
            double endY = y + dy * length;
            double rise = Math.abs(dx) * half;
            int top = firstRow((dy > 0 ? y : endY) - rise);
            int bottom = endRow((dy > 0 ? endY : y) + rise);
            if (top >= bottom) {
                return;
            }
            double middleX = x + dx * length / 2;
            if (Math.abs(dx) < MIN_SLOPE || Math.abs(dy) < MIN_SLOPE) {
                double reach = Math.abs(dx) < MIN_SLOPE ? half : length / 2;
                target.fill(new PixelBox(PixelBox.snap(middleX - reach), top, PixelBox.snap(middleX + reach), bottom));
                return;
            }
            // The bar is where two strips meet: one between its sides and one between its ends.
            double middleY = (y + endY) / 2;
            double sideSlope = dx / dy;
            double sideReach = Math.abs(half / dy);
            double endSlope = -dy / dx;
            double endReach = Math.abs(length / (2 * dx));
            for (int row = top; row < bottom; row++) {
                double down = row + 0.5 - middleY;
                double betweenSides = middleX + down * sideSlope;
                double betweenEnds = middleX + down * endSlope;
                target.span(
                        row,
                        Math.max(column(betweenSides - sideReach), column(betweenEnds - endReach)),
                        Math.min(column(betweenSides + sideReach), column(betweenEnds + endReach)));
            }
        }

        @Override
        public void disc(double x, double y, double radius) {
            if (radius >= 0.5 && radius < MIN_RADIUS) {
                target.span(PixelBox.snap(y - 0.5), PixelBox.snap(x - 0.5), PixelBox.snap(x + 0.5));
                return;
            }
            for (int row = firstRow(y - radius), end = endRow(y + radius); row < end; row++) {
                double down = row + 0.5 - y;
                double reach = Math.sqrt(radius * radius - down * down);
                target.span(row, column(x - reach), column(x + reach));
            }
        }

        @Override
        public void quadrilateral(double[] corners) {
            int top = Integer.MAX_VALUE;
            int bottom = 0;
            for (int i = 1; i < corners.length; i += 2) {
                top = Math.min(top, firstRow(corners[i]));
                bottom = Math.max(bottom, endRow(corners[i]));
            }
            for (int row = top; row < bottom; row++) {
                int left = Integer.MAX_VALUE;
                int right = 0;
                for (int from = corners.length - 2, to = 0; to < corners.length; from = to, to += 2) {
                    double above = row + 0.5 - corners[from + 1];
                    double below = corners[to + 1] - row - 0.5;
                    if (above * below > 0) {
                        int x = column(corners[from] + (corners[to] - corners[from]) * above / (above + below));
                        left = Math.min(left, x);
                        right = Math.max(right, x);
                    }
                }
                target.span(row, left, right);
            }
        }

        private int firstRow(double y) {
            return Math.max(clip.top(), PixelBox.snap(y));
        }

        private int endRow(double y) {
            return Math.min(clip.bottom(), PixelBox.snap(y));
        }

        /** The nearest pixel edge. It may be one too high left of the page, where all is clipped anyway. */
        private static int column(double x) {
            return (int) (x + 0.5);
        }
    }
}

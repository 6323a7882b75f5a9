package dev.platen.raster.internal.draw;

import dev.platen.page.Box;
import dev.platen.page.Transform;
import dev.platen.raster.internal.surface.PixelBox;
import dev.platen.raster.internal.surface.Surface;

/** Fills boxes. Thin boxes of equal thickness get the same number of pixels wherever they fall, and at least one. */
final class RulePainter {
    /** Beyond this many pixels, one more or less does not show, and exact edges matter more. */
    private static final double MAX_THIN_WIDTH = 8;

    private final Transform toPixels;
    private final Surface target;
    private final Extent across;
    private final Extent down;

    RulePainter(Transform toPixels, Surface target) {
        this.toPixels = toPixels;
        this.target = target;
        this.across = new Extent(toPixels.a() + toPixels.c() < 0);
        this.down = new Extent(toPixels.b() + toPixels.d() < 0);
    }

    void fill(Box box) {
        if (!box.isEmpty()) {
            Box exact = toPixels.bounds(box);
            across.snap(exact.left(), exact.right());
            down.snap(exact.top(), exact.bottom());
            target.fill(new PixelBox(across.start, down.start, across.end, down.end));
        }
    }

    /** One axis of the latest box. */
    private static final class Extent {
        private static final double MAX_TOUCHING_GAP = 1e-6;

        private final boolean reversed;
        private double from = Double.NaN;
        private double to = Double.NaN;
        private int start;
        private int end;

        Extent(boolean reversed) {
            this.reversed = reversed;
        }

        /** The edge nearer to the top left of the sheet stays, and a thin box takes its thickness from there. */
        void snap(double newFrom, double newTo) {
            if (newFrom == from && newTo == to) {
                return;
            }
            int newStart = PixelBox.snap(newFrom);
            int newEnd = PixelBox.snap(newTo);
            if (newTo - newFrom < MAX_THIN_WIDTH) {
                int thickness = Math.max(1, PixelBox.snap(newTo - newFrom + MAX_TOUCHING_GAP));
                newStart = reversed ? newEnd - thickness : newStart;
                newEnd = newStart + thickness;
            }
            // Strips that are laid edge to edge must not come apart.
            int lastStart = start;
            start = Math.abs(newFrom - to) < MAX_TOUCHING_GAP ? Math.min(newStart, end) : newStart;
            end = Math.abs(newTo - from) < MAX_TOUCHING_GAP ? Math.max(newEnd, lastStart) : newEnd;
            from = newFrom;
            to = newTo;
        }
    }
}

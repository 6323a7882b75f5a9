package dev.platen.raster.internal.shape;

import dev.platen.page.Outline;
import dev.platen.page.Pen;
import dev.platen.page.Transform;
import dev.platen.page.Units;

/** Collects the pieces of a stroke as subpaths that all turn the same way, so that the non-zero rule unites them. */
public final class StrokeOutliner implements Stroker.Pieces {
    /** Details finer than this dot are not kept. */
    private static final double MIN_DETAIL = Units.dot(1200);

    private final Outline.Builder outline = Outline.builder();

    private StrokeOutliner() {}

    /** The ink of a line, in page units. */
    public static Outline expand(Outline line, Pen pen) {
        Polylines path = new Polylines();
        path.flatten(line, Transform.IDENTITY, MIN_DETAIL / 4);
        StrokeOutliner outliner = new StrokeOutliner();
        new Stroker(outliner, pen, MIN_DETAIL).stroke(path);
        return outliner.outline.build();
    }

    @Override
    public void bar(double x, double y, double dx, double dy, double length, double half) {
        double endX = x + dx * length;
        double endY = y + dy * length;
        outline.moveTo(x + dy * half, y - dx * half)
                .lineTo(endX + dy * half, endY - dx * half)
                .lineTo(endX - dy * half, endY + dx * half)
                .lineTo(x - dy * half, y + dx * half)
                .close();
    }

    @Override
    public void disc(double x, double y, double radius) {
        outline.circle(x, y, radius);
    }

    @Override
    public void quadrilateral(double[] corners) {
        boolean clockwise = (corners[4] - corners[0]) * (corners[7] - corners[3])
                > (corners[5] - corners[1]) * (corners[6] - corners[2]);
        int second = clockwise ? 2 : 6;
        int fourth = clockwise ? 6 : 2;
        outline.moveTo(corners[0], corners[1])
                .lineTo(corners[second], corners[second + 1])
                .lineTo(corners[4], corners[5])
                .lineTo(corners[fourth], corners[fourth + 1])
                .close();
    }
}

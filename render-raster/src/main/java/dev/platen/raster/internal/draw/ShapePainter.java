package dev.platen.raster.internal.draw;

import dev.platen.page.FillRule;
import dev.platen.page.Outline;
import dev.platen.page.Pen;
import dev.platen.page.Transform;
import dev.platen.raster.internal.shape.ScanConverter;
import dev.platen.raster.internal.shape.StrokePainter;
import dev.platen.raster.internal.surface.DrawingBudget;
import dev.platen.raster.internal.surface.MonoSurface;
import dev.platen.raster.internal.surface.PixelPaint;
import dev.platen.raster.internal.surface.Surface;

/**
 * Draws shapes whose parts overlap. With a paint that must not touch a pixel twice, such as one that inverts, the parts
 * are first gathered on a mask.
 */
final class ShapePainter {
    private final ScanConverter scanConverter = new ScanConverter();
    private final StrokePainter strokePainter = new StrokePainter();
    private final MonoSurface mask;

    ShapePainter(DrawingBudget budget) {
        this.mask = new MonoSurface(budget);
    }

    static Pen inPixels(Pen pen, double pixelsPerUnit) {
        return pen.withWidth(StrokePainter.wholeWidth(pen.width() * pixelsPerUnit));
    }

    /** Starts a shape, and returns the surface to draw its parts on. */
    Surface begin(PixelPaint paint, Surface target) {
        target.setPaint(paint.withTransparentSource());
        if (paint.isRepeatable()) {
            return target;
        }
        mask.reset(target.band().width(), target.clip().top(), target.clip().bottom());
        mask.setClip(target.clip());
        return mask;
    }

    void fill(Outline outline, Transform toPixels, FillRule rule, Surface canvas) {
        scanConverter.fill(outline, toPixels, rule, canvas);
    }

    void stroke(Outline outline, Transform toPixels, Pen penInPixels, Surface canvas) {
        strokePainter.stroke(outline, toPixels, penInPixels, canvas);
    }

    void end(Surface canvas, Surface target) {
        if (canvas != target) {
            mask.printOn(target);
        }
    }
}
